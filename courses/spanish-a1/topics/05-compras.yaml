id: compras
title: De compras
place: El mercado y las tiendas
objective: I can buy food and clothes, ask for a size or a colour and say how I want to pay.

words:
  - text: necesitar
    gloss: to need
    type: verb
    example: Necesito leche.
  - text: comprar
    gloss: to buy
    type: verb
    example: Compro queso en el mercado.
  - text: el pan
    gloss: the bread
    type: noun
    example: Quiero pan con tomate.
  - text: el huevo
    gloss: the egg
    type: noun
    example: Seis huevos, por favor.
  - text: la manzana
    gloss: the apple
    type: noun
    example: Un kilo de manzanas.
  - text: algo más
    gloss: anything else
    type: expression
    example: ¿Quiere algo más?
  - text: nada más
    gloss: nothing else
    type: expression
    example: Nada más, gracias.
  - text: la camiseta
    gloss: the T-shirt
    type: noun
    accept: ["la playera", "la remera", "la polera"]
    example: Tengo una camiseta de Madrid.
  - text: los pantalones
    gloss: the trousers
    type: noun
    accept: ["el pantalón"]
    example: Estos pantalones son de Pablo.
  - text: rojo
    gloss: red
    type: adjective
    accept: ["colorado"]
    example: La moto de Carmen es roja.
  - text: azul
    gloss: blue
    type: adjective
    example: El autobús es azul.
  - text: negro
    gloss: black
    type: adjective
    example: Tengo un perro negro.
  - text: los zapatos
    gloss: the shoes
    type: noun
    example: Necesito zapatos.
  - text: la chaqueta
    gloss: the jacket
    type: noun
    accept: ["la chamarra", "la campera", "la cazadora", "el saco"]
    example: ¿Dónde está mi chaqueta?
  - text: verde
    gloss: green
    type: adjective
    example: Quiero una manzana verde.
  - text: la tienda
    gloss: the shop
    type: noun
    accept: ["el negocio", "el comercio"]
    example: La tienda está en la plaza.
  - text: buscar
    gloss: to look for
    type: verb
    example: Busco una farmacia.
  - text: la talla
    gloss: the size (of clothes)
    type: noun
    accept: ["el talle"]
    example: Mi talla es la M.
  - text: poder
    gloss: to be able to, can
    type: verb
    example: ¿Puedo ir a pie?
  - text: probarse
    gloss: to try on
    type: verb
    accept: ["probar", "medirse"]
    example: ¿Puedo probarme la chaqueta?
  - text: grande
    gloss: big
    type: adjective
    example: Madrid es muy grande.
  - text: caro
    gloss: expensive
    type: adjective
    accept: ["costoso"]
    example: El taxi es caro.
  - text: barato
    gloss: cheap
    type: adjective
    accept: ["económico"]
    example: El autobús es barato.
  - text: pagar
    gloss: to pay
    type: verb
    example: ¿Quién paga el café?
  - text: la tarjeta
    gloss: the card (for paying)
    type: noun
    example: Pago con tarjeta.
  - text: en efectivo
    gloss: in cash
    type: expression
    accept: ["en metálico", "con efectivo"]
    example: Carmen paga en efectivo.

activities:
  - kind: phrase
    id: frase-necesito-pan
    text: Necesito comprar pan y huevos.
    gloss: I need to buy bread and eggs.
    accept:
      - "[yo] (necesito|tengo que) comprar (pan y huevos|huevos y pan)"

  - kind: dialog
    id: dialogo-en-el-mercado
    title: Un kilo de manzanas
    learner: Tú
    lines:
      - speaker: Rosa
        text: ¡Buenos días! ¿Qué necesita?
        gloss: Good morning! What do you need?
      - speaker: Tú
        text: Un kilo de manzanas, por favor.
        gloss: A kilo of apples, please.
        task: Ask for a kilo of apples.
        accept:
          - "[hola] [buenos días] [[yo] (quiero|quisiera|necesito)|me pone|me da] (un|1) kilo de manzanas [por favor]"
          - "[hola] [buenos días] por favor [quiero|quisiera|necesito|me pone|me da] un kilo de manzanas"
      - speaker: Rosa
        text: Aquí tiene. ¿Algo más?
        gloss: Here you are. Anything else?
      - speaker: Tú
        text: Sí, seis huevos.
        gloss: Yes, six eggs.
        task: Ask for six eggs.
        accept:
          - "[sí] [y] [también] [[yo] (quiero|quisiera|necesito)|me pone|me da] (seis|6|media docena de) huevos [por favor]"
          - "[sí [por favor]] [quiero|quisiera|necesito] ([también] (seis|6) huevos|(seis|6) huevos también)"
      - speaker: Rosa
        text: ¿Algo más? Tengo un queso fantástico. ¡Churro, no!
        gloss: Anything else? I have a fantastic cheese. Churro, no!
      - speaker: Tú
        text: Nada más, gracias. ¿Cuánto es?
        gloss: Nothing else, thank you. How much is it?
        task: Say that there is nothing else, and ask how much it is.
        accept:
          - "([no [gracias]] (nada más|eso es todo)|no|[no] no (quiero|necesito) nada más) [[muchas] gracias] cuánto (es|cuesta|le debo) [todo] [por favor]"
      - speaker: Rosa
        text: Son cuatro euros con cincuenta.
        gloss: That is four euros fifty.

  - kind: grammar
    id: gramatica-adjetivos
    title: Una camiseta roja
    explanation: >-
      Adjectives usually follow the noun and agree with it. Those in -o have four forms: rojo, roja, rojos, rojas. Those
      in -e, and most that end in a consonant, are the same for masculine and feminine, and only add -s or -es in the
      plural: verde, verdes; azul, azules.
    examples:
      - text: un gato negro, una camiseta negra
        gloss: a black cat, a black T-shirt
      - text: los pantalones azules
        gloss: the blue trousers
    exercises:
      - type: blank
        sentence: Quiero una camiseta ___.
        gloss: I want a red T-shirt.
        answer: roja
        feedback:
          wrong: Camiseta is feminine, so rojo becomes roja.
      - type: choice
        question: Mis pantalones son ___.
        options: [negros, negro, negras, negra]
        answer: negros
        feedback:
          wrong: Pantalones is masculine and plural.
      - type: blank
        sentence: Tengo dos camisetas ___.
        gloss: I have two blue T-shirts.
        answer: azules
        feedback:
          wrong: After a consonant, the plural adds -es.
      - type: order
        sentence: Yuki compra una manzana verde.
        gloss: Yuki buys a green apple.

  - kind: image
    id: imagen-la-tienda
    title: La tienda de Hugo
    file: media/tienda.png
    text: >-
      En la tienda hay una camiseta roja, unos pantalones azules, una chaqueta verde y unos zapatos negros.
    exercises:
      - type: describe
        instruction: What is for sale, and in which colours?
        example: Hay una camiseta roja, unos pantalones azules, una chaqueta verde y unos zapatos negros.
        keywords: [camiseta, pantalón, chaqueta, zapato, rojo, azul, verde, negro]
      - type: choice
        question: ¿Cuánto cuesta la chaqueta?
        options: [Ochenta euros, Doce euros, Treinta euros, Dieciocho euros]
        answer: Ochenta euros

  - kind: phrase
    id: frase-busco-una-chaqueta
    text: Busco una chaqueta negra.
    gloss: I am looking for a black jacket.
    accept:
      - "[yo] (busco|estoy buscando) una (chaqueta|chamarra|campera|cazadora) negra"

  - kind: phrase
    id: frase-puedo-probarme
    text: ¿Puedo probarme estos zapatos?
    gloss: Can I try on these shoes?
    accept:
      - "(puedo probarme|me puedo probar) estos zapatos [por favor]"

  - kind: text
    id: texto-chaqueta-de-sam
    title: Una chaqueta para Sam
    text: >-
      Sam necesita una chaqueta y va a la tienda de Hugo. Hay una chaqueta verde de su talla, pero es muy cara: cuesta
      ochenta euros. También hay una roja. Es barata, pero es muy grande. Sam se prueba la verde. Se prueba la roja. Se
      prueba la verde… ¿Y qué compra? Tres camisetas y unos zapatos. Sam necesita una chaqueta.
    gloss: >-
      Sam needs a jacket and goes to Hugo's shop. There is a green jacket in his size, but it is very expensive: it
      costs eighty euros. There is a red one too. It is cheap, but it is very big. Sam tries on the green one. He tries
      on the red one. He tries on the green one… And what does he buy? Three T-shirts and some shoes. Sam needs a
      jacket.
    exercises:
      - type: choice
        question: ¿Cómo es la chaqueta roja?
        options: [Barata, Grande, Cara, Pequeña]
        answer:
          allOf: [Barata, Grande]
      - type: short-answer
        question: ¿De qué color es la chaqueta cara?
        answer: Es verde.
        accept:
          - "[[la chaqueta [cara]] es] [de color] verde"
      - type: true-false
        statement: Sam compra una chaqueta.
        answer: false
        feedback:
          wrong: He buys three T-shirts and some shoes.

  - kind: phrase
    id: frase-pagar-con-tarjeta
    text: ¿Puedo pagar con tarjeta?
    gloss: Can I pay by card?
    accept:
      - "(puedo|se puede) pagar con [la] tarjeta [por favor]"

  - kind: audio
    id: audio-oferta
    title: ¡Atención, clientes!
    text: >-
      ¡Atención, clientes! Las camisetas azules están muy baratas: cuestan cinco euros. Los zapatos cuestan veinte. Y
      perdón, pero tenemos un problema: no pueden pagar con tarjeta. Pueden pagar en efectivo. Gracias.
    gloss: >-
      Attention, customers! The blue T-shirts are very cheap: they cost five euros. The shoes cost twenty. And sorry,
      but we have a problem: you cannot pay by card. You can pay in cash. Thank you.
    exercises:
      - type: choice
        question: ¿Cuánto cuesta una camiseta azul?
        options: [5 €, 15 €, 20 €, 50 €]
        answer: 5 €
      - type: true-false
        statement: Los clientes pueden pagar con tarjeta.
        answer: false
        feedback:
          wrong: They have to pay en efectivo, in cash.

  - kind: scenario
    id: escena-en-la-tienda
    title: En la tienda de Hugo
    objective: Buy a T-shirt or a jacket.
    instructions: You go into Hugo's clothes shop. Find something in your size, try it on and pay.
    roles:
      - name: Cliente
        description: A customer who needs a T-shirt or a jacket.
      - name: Hugo
        description: The shopkeeper. He thinks that everything looks wonderful on everyone.
    goals:
      - id: buscar
        text: say what you are looking for
      - id: talla
        text: give your size
      - id: probar
        text: ask to try it on
      - id: pagar
        text: say how you will pay
    script:
      - speaker: Hugo
        text: ¡Buenas tardes! ¿Busca algo?
        gloss: Good afternoon! Are you looking for something?
      - speaker: Cliente
        text: Sí, busco una camiseta azul.
        gloss: Yes, I am looking for a blue T-shirt.
        task: Say that you are looking for a T-shirt or a jacket, in any colour.
        accept:
          - "[sí] [busco|quiero] una (playera|remera|chamarra|campera) [roja|azul|negra|verde|blanca] [por favor]"
          - "[hola|[hola] buenas tardes] [sí] (busco|quiero|necesito|estoy buscando|quisiera) una (camiseta|chaqueta) [roja|azul|negra|verde|blanca]"
          - "[sí] [[yo] (busco|necesito)|quiero|estoy buscando|quisiera|(quiero|necesito) comprar] una (camiseta|chaqueta) [roja|azul|negra|verde|blanca] [por favor]"
          - "[sí] [busco|quiero|necesito] una (camiseta|chaqueta) (amarilla|gris|rosa|rosada|marrón|naranja|morada) [por favor]"
          - "[sí] yo quiero una (camiseta|chaqueta) [roja|azul|negra|verde|blanca] [por favor]"
        goal: buscar
      - speaker: Hugo
        text: Muy bien. ¿Qué talla necesita?
        gloss: Very good. What size do you need?
      - speaker: Cliente
        text: La talla M.
        gloss: Size M.
        task: "Give your size: S, M or L."
        accept:
          - "[necesito|quiero|uso|tengo] ((la|una) [talla]|talla) (XS|S|M|L|XL|XXL|pequeña|mediana|grande) [por favor]"
          - "(XS|S|M|L|XL|XXL|pequeña|mediana|grande) [por favor]"
          - "mi talla es [la] (XS|S|M|L|XL|XXL|pequeña|mediana|grande)"
          - "([yo] (necesito|quiero|uso) [la [talla]]|soy talla) (XS|S|M|L|XL|XXL)"
          - "[necesito|uso] (la [talla]|talla) (36|38|40|42|44|46|48)"
        goal: talla
      - speaker: Hugo
        text: "Aquí tiene. Y no es cara: cuesta veinte euros."
        gloss: "Here you are. And it is not expensive: it costs twenty euros."
      - speaker: Cliente
        text: ¿Puedo probarme esta talla?
        gloss: Can I try on this size?
        task: Ask if you can try on this size.
        accept:
          - "[[muchas] gracias] ((puedo (probarme|probar)|me puedo probar) (la|esta) (camiseta|chaqueta|playera|remera|chamarra|campera)|puedo (probármela|probarla)|me la puedo probar) [por favor]"
          - "[[muchas] gracias] (puedo (probarme|probar)|me puedo probar) esta [talla] [por favor]"
        goal: probar
      - speaker: Hugo
        text: Sí, aquí, a la derecha… ¡Oh, perfecta! ¡Qué elegante! ¿Cómo quiere pagar?
        gloss: Yes, here, on the right… Oh, perfect! How elegant! How would you like to pay?
      - speaker: Cliente
        text: Con tarjeta, por favor.
        gloss: By card, please.
        task: Say if you will pay by card or in cash.
        accept:
          - "[gracias] [[yo] pago|(quiero|quisiera|prefiero|puedo|voy a) pagar] (con [la|mi] tarjeta [de crédito]|(en|con) efectivo) [por favor|gracias]"
          - "(tarjeta|efectivo) [por favor|gracias]"
        goal: pagar
      - speaker: Hugo
        text: Perfecto. ¡Muchas gracias!
        gloss: Perfect. Thank you very much!

  - kind: scenario
    id: grupo-picnic
    title: Un pícnic
    objective: Shop for a picnic with a friend.
    instructions: You and Yuki are buying food for a picnic at Rosa's market stall.
    participants: 3
    roles:
      - name: Cliente
        description: You do the talking and the paying.
      - name: Yuki
        description: Your friend. She has the list.
      - name: Rosa
        description: The stallholder. She takes only cash.
    goals:
      - id: pedir
        text: ask for bread and cheese
      - id: precio
        text: ask what the apples cost
      - id: tarjeta
        text: ask to pay by card
    script:
      - speaker: Rosa
        text: ¡Hola! ¿Qué necesitan?
        gloss: Hello! What do you need?
        task: Ask the two customers what they need.
        accept:
          - "[hola|buenos días|buenas tardes] qué (necesitan|necesitáis|quieren|queréis|desean|buscan|(les|os) pongo)"
      - speaker: Cliente
        text: Pan y queso, por favor.
        gloss: Bread and cheese, please.
        task: Ask for bread and cheese.
        accept:
          - "[hola] [quiero|queremos|quisiera|necesito|necesitamos|me pone] ([un] pan y [un] queso|[un] queso y [un] pan) [por favor]"
        goal: pedir
      - speaker: Yuki
        text: También necesitamos manzanas.
        gloss: We also need apples.
        task: Say that you also need apples.
        accept:
          - "[y] [también] (necesitamos|queremos|necesito|quiero) [unas] manzanas [por favor]"
          - "[y] [necesitamos|queremos] manzanas también"
          - "y [también] manzanas [por favor]"
      - speaker: Cliente
        text: ¿Cuánto cuestan las manzanas?
        gloss: How much are the apples?
        task: Ask how much the apples cost.
        accept:
          - "[sí] [y] cuánto ((cuestan|valen) [las manzanas]|son las manzanas)"
          - "[y] cuánto (cuesta|vale) (el|un) kilo [de manzanas]"
          - "a cuánto están [las manzanas]"
        goal: precio
      - speaker: Rosa
        text: Dos euros el kilo. ¿Algo más?
        gloss: Two euros a kilo. Anything else?
        task: Say two euros a kilo, and ask if they want anything else.
        accept:
          - "[cuestan|son|valen] (dos|2) euros [(el|por|un) kilo] [quieren|queréis|necesitan] algo más"
      - speaker: Cliente
        text: Nada más. ¿Puedo pagar con tarjeta?
        gloss: Nothing else. Can I pay by card?
        task: Ask if you can pay by card.
        accept:
          - "[no] [nada más] [gracias] (puedo|podemos|se puede) pagar con [la] tarjeta [por favor]"
          - "[no] [nada más] [gracias] (acepta|aceptan) (tarjeta|tarjetas)"
        goal: tarjeta
      - speaker: Rosa
        text: No, en efectivo, por favor.
        gloss: No, in cash, please.
        task: "Say no: they must pay in cash."
        accept:
          - "[no] [perdón|lo siento] (solo [en|acepto]|[tienen que pagar] (en|con)) efectivo [por favor]"
      - speaker: Yuki
        text: Yo puedo pagar en efectivo.
        gloss: I can pay in cash.
        task: Say that you can pay in cash.
        accept:
          - "[no hay problema] [yo] (puedo pagar|pago) [(en|con) efectivo]"
          - "[no hay problema] ([yo] tengo efectivo|pago yo)"

lessons:
  - title: En el mercado
    activities:
      - frase-necesito-pan
      - dialogo-en-el-mercado
  - title: ¿De qué color?
    activities:
      - gramatica-adjetivos
      - imagen-la-tienda
      - frase-busco-una-chaqueta
      - frase-puedo-probarme
      - texto-chaqueta-de-sam
  - title: ¿Con tarjeta o en efectivo?
    activities:
      - frase-pagar-con-tarjeta
      - audio-oferta
      - escena-en-la-tienda
      - grupo-picnic

mistakes:
  - wrong: un camiseta
    right: una camiseta
    why: Camiseta is feminine, so it takes una.
  - wrong: un chaqueta
    right: una chaqueta
    why: Chaqueta is feminine, so it takes una.
  - wrong: un manzana
    right: una manzana
    why: Manzana is feminine, so it takes una.
  - wrong: una azul camiseta
    right: una camiseta azul
    why: A colour comes after the noun.
  - wrong: busco por una camiseta
    right: busco una camiseta
    why: Buscar already means "look for", so it needs no por.
  - wrong: busco por una chaqueta
    right: busco una chaqueta
    why: Buscar already means "look for", so it needs no por.
  - wrong: las pantalones
    right: los pantalones
    why: Pantalones is masculine, so it takes los.
  - wrong: las zapatos
    right: los zapatos
    why: Zapatos is masculine, so it takes los.
  - wrong: podo pagar
    right: puedo pagar
    why: "Poder changes its o to ue: puedo."
  - wrong: necesito a comprar
    right: necesito comprar
    why: Necesitar is followed straight by the next verb, with no "a".
  - wrong: cuánto cuesta las manzanas
    right: cuánto cuestan las manzanas
    why: Several things take cuestan.
  - wrong: cuánto cuesta los zapatos
    right: cuánto cuestan los zapatos
    why: Several things take cuestan.
