id: saludos
title: ¡Hola!
place: La escuela de español
objective: I can greet people and say who I am, where I am from and what I speak.

words:
  - text: hola
    gloss: hello
    type: interjection
    example: ¡Hola, Lucía!
  - text: me llamo
    gloss: my name is
    type: expression
    forms: [te llamas, se llama]
    accept: ["mi nombre es", "yo me llamo"]
    example: Me llamo Pablo.
  - text: "y"
    gloss: and
    type: conjunction
    example: Lucía y Pablo.
  - text: tú
    gloss: you (to a friend)
    type: pronoun
    accept: ["vos"]
    example: Me llamo Sam. ¿Y tú?
  - text: cómo
    gloss: how
    type: adverb
    example: ¿Cómo te llamas?
  - text: mucho gusto
    gloss: nice to meet you
    type: expression
    accept: ["encantado", "encantada", "un placer"]
    example: Mucho gusto, Lucía.
  - text: buenos días
    gloss: good morning
    type: expression
    accept: ["buen día"]
    example: ¡Buenos días, Pablo!
  - text: estar
    gloss: to be (how or where someone is)
    type: verb
    example: ¿Cómo estás? Estoy bien.
  - text: muy
    gloss: very
    type: adverb
    example: Estoy muy bien.
  - text: bien
    gloss: well, fine
    type: adverb
    example: Estoy bien. ¿Y tú?
  - text: gracias
    gloss: thank you
    type: interjection
    example: Muy bien, gracias.
  - text: hasta luego
    gloss: see you later
    type: expression
    accept: ["nos vemos"]
    example: ¡Hasta luego, Sam!
  - text: yo
    gloss: I
    type: pronoun
    example: Yo me llamo Sam. ¿Y tú?
  - text: ser
    gloss: to be (who or what someone is)
    type: verb
    example: Soy Lucía.
  - text: de
    gloss: from, of
    type: preposition
    example: Soy de México.
  - text: dónde
    gloss: where
    type: adverb
    example: ¿De dónde eres?
  - text: la profesora
    gloss: the teacher (a woman)
    type: noun
    forms: [profesor]
    accept: ["la maestra"]
    example: Lucía es la profesora.
  - text: buenas tardes
    gloss: good afternoon
    type: expression
    example: Buenas tardes, profesora.
  - text: hablar
    gloss: to speak
    type: verb
    example: Hablo español. ¿Y tú?
  - text: español
    gloss: Spanish
    type: noun
    accept: ["el español", "[el] castellano"]
    example: Lucía habla español.
  - text: inglés
    gloss: English
    type: noun
    accept: ["el inglés"]
    example: ¿Hablas inglés?
  - text: un poco
    gloss: a little
    type: expression
    accept: ["un poquito"]
    example: Hablo un poco de inglés.
  - text: adiós
    gloss: goodbye
    type: interjection
    accept: ["chao", "chau"]
    example: Adiós y gracias.
  - text: en
    gloss: in, on, at
    type: preposition
    example: Estoy en Madrid.
  - text: sí
    gloss: "yes"
    type: adverb
    example: Sí, soy Pablo.
  - text: buenas noches
    gloss: good evening, good night
    type: expression
    example: Buenas noches, Churro.

activities:
  - kind: dialog
    id: dialogo-hola
    title: Hola, me llamo Lucía
    learner: Tú
    lines:
      - speaker: Lucía
        text: ¡Hola!
        gloss: Hello!
      - speaker: Tú
        text: ¡Hola!
        gloss: Hello!
        task: Say hello.
        accept:
          - "(hola|[hola] (buenas|buenos días|buen día|buenas tardes|buenas noches)) [Lucía] [qué tal|cómo estás]"
      - speaker: Lucía
        text: Me llamo Lucía. ¿Y tú?
        gloss: My name is Lucía. And you?
      - speaker: Tú
        text: Me llamo Alex.
        gloss: My name is Alex.
        task: 'Tell her your name: "Me llamo …"'
        accept:
          - "[hola [Lucía]] ([yo] (me llamo|soy)|mi nombre es) * [mucho gusto|encantado|encantada|un placer]"
          - "[hola] (mucho gusto|encantado|encantada|un placer) [Lucía] ([yo] (me llamo|soy)|mi nombre es) *"

  - kind: phrase
    id: frase-como-te-llamas
    text: ¿Cómo te llamas?
    gloss: What is your name? (to a friend)
    accept:
      - "[y] [tú] cómo te llamas"
      - "cómo te llamas tú"
      - "cuál es tu nombre"
      - "[vos] cómo te llamás"

  - kind: phrase
    id: frase-mucho-gusto
    text: Mucho gusto, me llamo Ana.
    gloss: Nice to meet you, my name is Ana.
    accept:
      - "(mucho gusto|encantado|encantada|un placer) ([yo] (me llamo|soy)|mi nombre es) Ana"
      - "([yo] (me llamo|soy)|mi nombre es) Ana (mucho gusto|encantado|encantada|un placer)"

  - kind: dialog
    id: dialogo-como-estas
    title: ¿Cómo estás?
    learner: Tú
    lines:
      - speaker: Pablo
        text: ¡Buenos días!
        gloss: Good morning!
      - speaker: Tú
        text: ¡Buenos días!
        gloss: Good morning!
        task: Wish Pablo a good morning.
        accept:
          - "[hola] (buenos días|buen día) [Pablo] [qué tal|cómo estás]"
      - speaker: Pablo
        text: ¿Cómo estás?
        gloss: How are you?
      - speaker: Tú
        text: Muy bien, gracias. ¿Y tú?
        gloss: Very well, thank you. And you?
        task: Say that you are well, and ask him back.
        accept:
          - "([[yo] estoy] [muy]|todo) bien [[muchas] gracias] [Pablo] (y tú [cómo estás]|[y] cómo estás [tú]|[y tú] qué tal|y vos|y usted)"
      - speaker: Pablo
        text: Bien, bien… ¡Oh, no, mi taxi! ¡Hasta luego!
        gloss: Fine, fine… Oh no, my taxi! See you later!
      - speaker: Tú
        text: ¡Hasta luego, Pablo!
        gloss: See you later, Pablo!
        task: Say that you will see him later.
        accept:
          - "(adiós|hasta luego|hasta pronto|hasta mañana|chao|chau|hasta la vista|nos vemos [luego]) [Pablo]"
          - "adiós [Pablo] hasta luego"
          - "hasta luego [Pablo] adiós"

  - kind: grammar
    id: gramatica-ser
    title: Soy, eres, es
    explanation: >-
      Ser says who you are and where you are from: yo soy (I am), tú eres (you are), él or ella es (he or she is),
      nosotros somos (we are), ellos son (they are). The verb shows who is meant, so yo and tú are usually left out. To
      say "not", put no before the verb. For how you feel or where you are, use estar: estoy, estás, está.
    examples:
      - text: Yo soy Lucía. Soy profesora.
        gloss: I am Lucía. I am a teacher.
      - text: ¿De dónde eres?
        gloss: Where are you from?
      - text: Sam no es de México.
        gloss: Sam is not from Mexico.
    exercises:
      - type: table
        title: ser
        rows:
          - label: yo
            answer: soy
          - label: tú
            answer: eres
          - label: él, ella
            answer: es
            accept:
              - "(él|ella) es"
      - type: blank
        sentence: Lucía ___ de México.
        gloss: Lucía is from Mexico.
        answer: es
        feedback:
          wrong: For he or she, ser becomes es.
      - type: choice
        question: ¿Cómo estás?
        options: [Estoy bien., Soy bien., Eres bien.]
        answer: Estoy bien.
        feedback:
          wrong: "How you feel takes estar: estoy bien."
      - type: order
        sentence: No soy de Madrid.
        gloss: I am not from Madrid.
        accept:
          - "De Madrid no soy."
          - "Yo no soy de Madrid."

  - kind: phrase
    id: frase-de-donde-eres
    text: ¿De dónde eres?
    gloss: Where are you from? (to a friend)
    accept:
      - "[y] tú de dónde eres"
      - "de dónde eres tú"
      - "[vos] de dónde sos"

  - kind: audio
    id: audio-mensaje-de-lucia
    title: Un mensaje de Lucía
    text: >-
      Hola, buenas tardes. Me llamo Lucía y soy la profesora de español. Soy de México. Hablo español y un poco de
      inglés. ¿Y tú? ¿De dónde eres? ¡Adiós!
    gloss: >-
      Hello, good afternoon. My name is Lucía and I am the Spanish teacher. I am from Mexico. I speak Spanish and a
      little English. And you? Where are you from? Goodbye!
    exercises:
      - type: choice
        question: ¿De dónde es Lucía?
        options: [De México, De Colombia, De Argentina]
        answer: De México
      - type: true-false
        statement: Lucía habla un poco de inglés.
        answer: true
        feedback:
          wrong: 'She says: "Hablo español y un poco de inglés."'

  - kind: phrase
    id: frase-hablo-un-poco
    text: Hablo un poco de español.
    gloss: I speak a little Spanish.
    accept:
      - "[yo] hablo (un poco|un poquito) de (español|castellano)"
      - "[yo] hablo (español|castellano) un poco"

  - kind: text
    id: texto-la-clase
    title: La clase de Lucía
    text: >-
      Lucía es profesora de español en Valdeluna. Sam es de Canadá. Habla inglés y un poco de español. Yuki es de Japón
      y habla muy bien inglés. ¿Y Churro? ¿Está en la clase? Sí, está en el sofá. Churro no habla español. No habla
      inglés. «Miau». ¡Buenas noches, Churro!
    gloss: >-
      Lucía is a Spanish teacher in Valdeluna. Sam is from Canada. He speaks English and a little Spanish. Yuki is from
      Japan and speaks English very well. And Churro? Is he in the class? Yes, he is on the sofa. Churro does not speak
      Spanish. He does not speak English. "Meow." Good night, Churro!
    exercises:
      - type: short-answer
        question: ¿De dónde es Sam?
        answer: De Canadá.
        accept:
          - "[[Sam|él] es] de Canadá"
          - "Canadá"
          - "[Sam|él] es canadiense"
      - type: true-false
        statement: Yuki es la profesora.
        answer: false
        feedback:
          wrong: The teacher is Lucía.
      - type: choice
        question: ¿Dónde está Churro?
        options: [En el sofá, En Japón, En un taxi]
        answer: En el sofá

  - kind: scenario
    id: escena-primer-dia
    title: El primer día
    objective: Introduce yourself to your teacher.
    instructions: It is your first morning at the Spanish school in Valdeluna. Your teacher meets you at the door.
    roles:
      - name: Estudiante
        description: A new student at the school.
      - name: Lucía
        description: The teacher, from Mexico. She is warm and asks one simple question at a time.
    goals:
      - id: nombre
        text: say your name
      - id: origen
        text: say where you are from
      - id: idiomas
        text: say what you speak
      - id: despedida
        text: say goodbye
    script:
      - speaker: Lucía
        text: ¡Buenos días! Soy Lucía, la profesora. ¿Cómo te llamas?
        gloss: Good morning! I am Lucía, the teacher. What is your name?
      - speaker: Estudiante
        text: Buenos días. Me llamo Alex.
        gloss: Good morning. My name is Alex.
        task: Tell her your name.
        accept:
          - "[hola] [buenos días|buen día] [Lucía|profesora] ([yo] (me llamo|soy)|mi nombre es) * [mucho gusto|encantado|encantada|un placer]"
          - "(mucho gusto|encantado|encantada|un placer) [Lucía] ([yo] (me llamo|soy)|mi nombre es) *"
        goal: nombre
      - speaker: Lucía
        text: Mucho gusto. Yo soy de México. ¿De dónde eres tú?
        gloss: Nice to meet you. I am from Mexico. Where are you from?
      - speaker: Estudiante
        text: Soy de Irlanda.
        gloss: I am from Ireland.
        task: Say which town or country you are from.
        accept:
          - "[mucho gusto|encantado|encantada|igualmente] [[yo] [también] soy] de *"
          - "[yo] soy (inglés|inglesa|irlandés|irlandesa|escocés|escocesa|británico|británica|estadounidense|canadiense|australiano|australiana)"
          - "[yo] soy (alemán|alemana|francés|francesa|italiano|italiana|brasileño|brasileña|indio|india|chino|china|japonés|japonesa)"
        goal: origen
      - speaker: Lucía
        text: ¡Ah, muy bien! ¿Hablas español?
        gloss: Ah, very good! Do you speak Spanish?
      - speaker: Estudiante
        text: Sí, hablo un poco de español.
        gloss: Yes, I speak a little Spanish.
        task: Say that you speak a little Spanish.
        accept:
          - "[sí] [[yo] hablo] [solo] (un poco|un poquito) [de español]"
          - "[sí] [yo] hablo español [[pero] solo|pero] un poco"
          - "[sí] [yo] hablo inglés y un poco de español"
          - "[sí] [yo] hablo un poco de español e inglés"
        goal: idiomas
      - speaker: Lucía
        text: ¡Hablas muy bien! ¡Hasta luego, en clase!
        gloss: You speak very well! See you later, in class!
      - speaker: Estudiante
        text: Gracias. ¡Hasta luego!
        gloss: Thank you. See you later!
        task: Say goodbye.
        accept:
          - "[[muchas] gracias [Lucía|profesora] [y]] (adiós|hasta luego|hasta pronto|hasta mañana|chao|chau|nos vemos)"
          - "[[muchas] gracias] (adiós|hasta luego|hasta pronto|hasta mañana|chao|chau|nos vemos) (Lucía|profesora)"
          - "(adiós|hasta luego|hasta pronto|hasta mañana|chao|chau|nos vemos) [Lucía|profesora] [y] [muchas] gracias"
          - "[[muchas] gracias] (adiós hasta luego|hasta luego adiós)"
        goal: despedida
      - speaker: Lucía
        text: ¡Adiós!
        gloss: Goodbye!

  - kind: scenario
    id: grupo-en-el-patio
    title: En el patio
    objective: Meet two classmates.
    instructions: It is the afternoon break. Three students meet in the school courtyard and try out their Spanish.
    participants: 3
    roles:
      - name: Estudiante
        description: The newest student in the class.
      - name: Sam
        description: A cheerful student from Canada.
      - name: Yuki
        description: A student from Japan who speaks English very well.
    goals:
      - id: nombre
        text: introduce yourself
      - id: origen
        text: ask where someone is from
      - id: idiomas
        text: ask if someone speaks English
    script:
      - speaker: Sam
        text: ¡Buenas tardes! Me llamo Sam.
        gloss: Good afternoon! My name is Sam.
        task: Greet the others and say that you are Sam.
        accept:
          - "[hola] [buenas [tardes]] ([yo] (me llamo|soy)|mi nombre es) Sam [mucho gusto]"
      - speaker: Yuki
        text: Yo soy Yuki. Y tú, ¿cómo te llamas?
        gloss: I am Yuki. And you, what is your name?
        task: Say that you are Yuki, and ask the new student's name.
        accept:
          - "[hola|buenas tardes|mucho gusto] ([yo] (me llamo|soy)|mi nombre es) Yuki (y tú|[y] [tú] cómo te llamas)"
          - "[hola] [yo] (me llamo|soy) Yuki cómo te llamas tú"
      - speaker: Estudiante
        text: Me llamo Alex. Mucho gusto.
        gloss: My name is Alex. Nice to meet you.
        task: Introduce yourself.
        accept:
          - "[hola|buenos días|buenas tardes] ([yo] (me llamo|soy)|mi nombre es) * [mucho gusto|encantado|encantada|un placer]"
          - "(mucho gusto|encantado|encantada|un placer) ([yo] (me llamo|soy)|mi nombre es) *"
        goal: nombre
      - speaker: Sam
        text: ¡Mucho gusto!
        gloss: Nice to meet you!
        task: Say that it is nice to meet them.
        accept:
          - "[hola] (mucho gusto|encantado|encantada|un placer|igualmente)"
      - speaker: Estudiante
        text: ¿De dónde eres, Sam?
        gloss: Where are you from, Sam?
        task: Ask Sam where he is from.
        accept:
          - "[y] [tú] [Sam] de dónde eres"
          - "[y] [Sam] (de dónde eres [tú]|tú de dónde eres|[vos] de dónde sos)"
          - "[y] de dónde (eres [tú]|sos) Sam"
        goal: origen
      - speaker: Sam
        text: Soy de Canadá.
        gloss: I am from Canada.
        task: Say that you are from Canada.
        accept:
          - "[[yo] soy] de Canadá"
          - "[yo] soy canadiense"
      - speaker: Estudiante
        text: Yuki, ¿hablas inglés?
        gloss: Yuki, do you speak English?
        task: Ask Yuki if she speaks English.
        accept:
          - "[y] [tú] [Yuki] hablas inglés"
          - "[Yuki] (tú hablas|hablas tú) inglés"
          - "[tú] hablas inglés Yuki"
        goal: idiomas
      - speaker: Yuki
        text: Sí, hablo inglés.
        gloss: Yes, I speak English.
        task: Say that yes, you speak English.
        accept:
          - "sí [[yo] hablo inglés [muy bien]]"
          - "[sí] [yo] hablo [muy bien|un poco de] inglés"
          - "sí (un poco|muy bien)"

lessons:
  - title: Hola, ¿cómo estás?
    activities:
      - dialogo-hola
      - frase-como-te-llamas
      - frase-mucho-gusto
      - dialogo-como-estas
  - title: ¿De dónde eres?
    activities:
      - gramatica-ser
      - frase-de-donde-eres
      - audio-mensaje-de-lucia
      - frase-hablo-un-poco
  - title: En clase
    activities:
      - texto-la-clase
      - escena-primer-dia
      - grupo-en-el-patio

mistakes:
  - wrong: me llamo es
    right: me llamo
    why: Me llamo already means "my name is", so it needs no es.
  - wrong: mi llamo
    right: me llamo
    why: It is me llamo, "I call myself"; mi means "my".
  - wrong: me nombre es
    right: mi nombre es
    why: '"My" is mi, so it is mi nombre es.'
  - wrong: se llamas
    right: te llamas
    why: Llamas is the tú form, so it goes with te.
  - wrong: buenas días
    right: buenos días
    why: Día ends in -a but is masculine, so it takes buenos.
  - wrong: bueno días
    right: buenos días
    why: Días is plural, so buenos is plural too.
  - wrong: buenos tardes
    right: buenas tardes
    why: Tarde is feminine, so it takes buenas.
  - wrong: buenos noches
    right: buenas noches
    why: Noche is feminine, so it takes buenas.
  - wrong: mucha gusto
    right: mucho gusto
    why: Gusto is masculine, so it takes mucho.
  - wrong: muy gracias
    right: muchas gracias
    why: '"Thank you very much" is muchas gracias, "many thanks".'
  - wrong: español y inglés
    right: español e inglés
    why: Before an i sound, y becomes e.
