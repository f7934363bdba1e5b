import type { TopicName } from './schema.ts';

type TopicWords = Record<Exclude<TopicName, 'other'>, string>;

/** Nouns that point to a topic, in their dictionary forms. */
export const TOPIC_WORDS: Record<string, TopicWords> = {
  en: {
    arts: `art artist music musician song singer album band concert film movie cinema actor actress theatre theater novel
      author poet poem painting painter gallery museum festival dance television episode fiction opera hollywood`,
    business: `business company market economy economist money bank price profit investor investment trade customer
      employee employer salary wage tax industry firm sale revenue inflation debt manager consumer stock brand`,
    'daily-life': `family mother father mom dad sister brother friend home house apartment bedroom weekend birthday wife
      husband pet dog cat shopping clothes shoe neighbour neighbor wedding garden bed baby`,
    education:
      'school student teacher university college lesson exam education classroom pupil homework campus grammar',
    environment: `climate environment pollution emission carbon forest species wildlife animal ocean energy weather flood
      drought plastic nature conservation habitat bird tree river storm glacier earthquake whale`,
    food: `food recipe restaurant chef meal dinner lunch breakfast coffee tea wine cheese bread meat vegetable fruit sauce
      sugar oven ingredient kitchen chicken cake flavour flavor butter egg`,
    health: `health doctor hospital patient disease medicine drug cancer virus vaccine treatment symptom nurse illness
      infection pain therapy diet blood surgery obesity`,
    history:
      'history historian century ancient empire emperor king queen battle medieval archaeologist dynasty slavery',
    politics: `government president minister election parliament senate senator congress vote voter campaign politician
      politics democrat republican democracy diplomat military sanction war treaty impeachment`,
    science: `science scientist researcher experiment planet space nasa physics chemistry biology cell gene theory
      laboratory astronomer telescope orbit molecule universe moon evolution`,
    society: `police court crime judge prison lawyer victim protest protester community immigrant migrant refugee poverty
      religion church society discrimination violence charity murder`,
    sport: `sport football soccer basketball baseball tennis golf team player coach league championship tournament athlete
      stadium olympics season champion goal race cup game`,
    technology: `technology computer software internet app smartphone phone device robot data website digital user google
      laptop screen algorithm battery network online hacker`,
    travel: `travel trip tourist tourism hotel flight airport airline holiday vacation beach passenger journey luggage
      ticket passport train island destination`,
  },
  es: {
    arts: `arte artista música canción cantante disco concierto película cine actor actriz teatro novela escritor poeta
      pintura pintor museo festival baile televisión exposición`,
    business: `empresa negocio mercado economía dinero banco precio beneficio inversión comercio cliente empleado salario
      impuesto industria venta inflación deuda consumidor empleo`,
    'daily-life':
      'familia madre padre hermano amigo casa piso cumpleaños esposo marido perro gato ropa vecino boda abuelo',
    education: 'escuela colegio estudiante alumno profesor maestro universidad examen educación aula docente',
    environment: `clima climático ambiente ambiental contaminación emisión bosque especie animal océano energía lluvia
      inundación sequía plástico naturaleza árbol río incendio`,
    food: `comida receta restaurante cocina cena almuerzo desayuno café queso pan carne verdura fruta salsa azúcar horno
      ingrediente pollo aceite huevo plato`,
    health: `salud médico hospital paciente enfermedad medicina cáncer virus vacuna tratamiento síntoma enfermero infección
      dolor sanitario dieta contagio`,
    history: 'historia historiador siglo imperio emperador rey reina batalla medieval arqueólogo conquista',
    politics: `gobierno presidente ministro elección parlamento senado congreso voto campaña político democracia diputado
      alcalde oposición guerra electoral`,
    science:
      'ciencia científico investigador experimento planeta espacial física química célula gen teoría laboratorio',
    society: `policía tribunal delito juez cárcel abogado víctima protesta inmigrante refugiado pobreza religión iglesia
      sociedad violencia`,
    sport:
      'deporte fútbol baloncesto tenis equipo jugador entrenador liga campeonato torneo atleta estadio gol campeón',
    technology: `tecnología ordenador computadora software internet aplicación móvil dispositivo robot dato digital usuario
      pantalla algoritmo`,
    travel: 'viaje turista turismo hotel vuelo aeropuerto vacaciones playa pasajero maleta billete pasaporte tren isla',
  },
  fr: {
    arts: 'art artiste musique chanson album concert film cinéma acteur théâtre roman peinture musée festival',
    business: 'entreprise marché économie argent banque prix investissement commerce client salarié salaire impôt',
    'daily-life': 'famille mère père frère sœur ami maison appartement anniversaire chien chat vêtement voisin',
    education: 'école étudiant élève professeur enseignant université examen éducation lycée collège',
    environment: 'climat climatique environnement pollution forêt espèce animal océan énergie sécheresse nature',
    food: 'recette restaurant cuisine repas dîner déjeuner vin fromage pain viande légume sucre ingrédient',
    health: 'santé médecin hôpital patient maladie médicament cancer virus vaccin traitement symptôme',
    history: 'historien siècle empire empereur roi reine bataille médiéval archéologue',
    politics: 'gouvernement président ministre élection parlement sénat vote politique député guerre',
    science: 'science scientifique chercheur planète physique chimie cellule gène théorie laboratoire',
    society: 'police tribunal crime juge prison avocat victime manifestation migrant pauvreté religion violence',
    sport: 'sport football tennis équipe joueur entraîneur ligue championnat tournoi match stade',
    technology: 'technologie ordinateur logiciel internet application smartphone robot données numérique utilisateur',
    travel: 'voyage touriste tourisme hôtel aéroport vacances plage passager valise billet île',
  },
  de: {
    arts: 'kunst künstler musik lied album konzert film kino schauspieler theater roman museum festival ausstellung',
    business: 'unternehmen firma markt wirtschaft geld bank preis umsatz handel kunde mitarbeiter steuer industrie',
    'daily-life': 'familie mutter vater bruder schwester freund haus wohnung geburtstag hund katze nachbar hochzeit',
    education: 'schule student schüler lehrer universität prüfung bildung unterricht studium',
    environment: 'klima klimawandel klimaschutz umwelt wald tier meer energie wetter natur baum',
    food: 'rezept restaurant küche frühstück kaffee wein käse brot fleisch gemüse zucker zutat teig',
    health: 'gesundheit arzt krankenhaus patient krankheit medikament krebs virus impfung behandlung schmerz',
    history: 'historiker jahrhundert kaiser könig schlacht mittelalter archäologe',
    politics: 'regierung präsident minister wahl parlament bundestag partei politik politiker kanzler krieg',
    science: 'wissenschaft wissenschaftler forscher forschung experiment planet physik chemie zelle theorie labor',
    society: 'polizei gericht richter gefängnis anwalt opfer protest flüchtling armut kirche gesellschaft gewalt',
    sport: 'sport fußball tennis mannschaft spieler trainer bundesliga meisterschaft turnier stadion saison',
    technology: 'technologie computer software internet app smartphone gerät roboter daten digital nutzer',
    travel: 'reise tourist tourismus hotel flug flughafen urlaub strand passagier koffer insel',
  },
  it: {
    arts: 'arte artista musica canzone album concerto film cinema attore teatro romanzo pittura museo festival',
    business:
      'azienda impresa mercato economia soldi banca prezzo investimento commercio cliente stipendio tassa sconto',
    'daily-life': 'famiglia madre padre fratello sorella amico casa appartamento compleanno cane gatto matrimonio',
    education: 'scuola studente alunno insegnante professore università esame istruzione lezione',
    environment: 'clima climatico ambiente inquinamento foresta animale oceano energia siccità natura albero',
    food: 'cibo ricetta ristorante cucina cena pranzo vino formaggio pane carne verdura zucchero ingrediente forno',
    health: 'salute medico ospedale paziente malattia farmaco cancro virus vaccino terapia sintomo',
    history: 'storico secolo impero imperatore regina battaglia medievale archeologo',
    politics: 'governo presidente ministro elezione parlamento senato voto politica deputato guerra',
    science: 'scienza scienziato ricercatore esperimento pianeta fisica chimica cellula teoria laboratorio',
    society: 'polizia tribunale reato giudice carcere avvocato vittima protesta migrante povertà chiesa violenza',
    sport: 'sport calcio tennis squadra giocatore allenatore campionato torneo stadio gol',
    technology: 'tecnologia computer software internet app smartphone dispositivo robot digitale utente',
    travel: 'viaggio turista turismo albergo hotel volo aeroporto vacanza spiaggia passeggero valigia isola',
  },
  pt: {
    arts: 'arte artista música canção álbum concerto filme cinema ator teatro romance pintura museu festival',
    business: 'empresa negócio mercado economia dinheiro banco preço investimento comércio cliente salário imposto',
    'daily-life': 'família mãe pai irmão irmã amigo casa apartamento aniversário cachorro gato roupa vizinho',
    education: 'escola estudante aluno professor universidade exame educação aula ensino',
    environment: 'clima climático ambiente ambiental poluição floresta espécie animal oceano energia natureza árvore',
    food: 'comida receita restaurante cozinha jantar almoço vinho queijo pão carne açúcar ingrediente forno',
    health: 'saúde médico hospital paciente doença remédio câncer vírus vacina tratamento sintoma',
    history: 'historiador século império imperador rei rainha batalha medieval arqueólogo',
    politics: 'governo presidente ministro eleição parlamento senado congresso voto política deputado guerra',
    science: 'ciência cientista pesquisador experimento planeta física química célula teoria laboratório',
    society: 'polícia tribunal crime juiz prisão advogado vítima protesto imigrante pobreza igreja violência',
    sport: 'esporte desporto futebol equipe time jogador treinador campeonato torneio estádio gol',
    technology: 'tecnologia computador software internet aplicativo celular dispositivo robô digital usuário',
    travel: 'viagem turista turismo hotel voo aeroporto férias praia passageiro mala ilha',
  },
};
