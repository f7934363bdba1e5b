import { setOf } from '../inflection/grammar.ts';

/** Nouns whose ending does not tell their gender, or tells the wrong one. */
export const MASCULINE =
  setOf(`día mediodía mapa planeta sofá tranvía papá yoga pijama problema tema sistema programa idioma
  clima drama poema esquema dilema diploma fantasma síntoma aroma panorama lema trauma carisma enigma dogma crucigrama
  telegrama diagrama teorema ecosistema paradigma estigma karma país hotel coche café parque restaurante nombre hombre
  padre cine deporte baile bosque billete tomate chocolate diente pie puente aire aceite postre cheque traje viaje
  hospital árbol sol papel pastel animal fútbol hotel lugar mes autobús tren pan jardín examen fin limón jamón balcón
  corazón avión camión pantalón salón sillón rincón color amor dolor valor favor sabor reloj lápiz arroz pez menú álbum`);
export const FEMININE =
  setOf(`mano foto moto mujer madre noche tarde calle clase gente leche carne llave nube suerte muerte
  fuente mente sangre nieve torre serie frase fiebre base nave especie luz voz paz vez nariz cruz raíz actriz piel miel
  sal cárcel catedral señal flor red pared salud ley razón imagen región religión opinión reunión unión`);

/** Nouns that take either article, and other words that end like a noun. */
export const EITHER_GENDER =
  setOf(`modelo piloto testigo soprano miembro radio disco soldado policía guía colega atleta poeta
  cura coma cometa cólera papa espía pirata astronauta cineasta terapeuta pediatra psiquiatra idiota indígena belga
  croata persa maya azteca inca vietnamita israelita demócrata diplomata compatriota patriota profeta monarca patriarca
  camarada centinela recluta escolta anacoreta gimnasta entusiasta hipócrita nómada karateka caza gorila panda koala
  puma cámara batería trompeta defensa vigía rosa naranja violeta lila extra contra mañana nada cada para hasta manga
  alerta agrícola pro retro tecno afro macro micro mega ultra cuatro cinco ocho cero veinte treinta cuarenta cincuenta
  sesenta setenta ochenta noventa como cuando pero luego tanto poco algo todo solo demasiado ahora nunca fuera cerca
  dentro arriba abajo debajo encima afuera todavía apenas quizá incluso sino junto temprano pronto despacio ya yo lo
  la no esto eso aquello ella ello era vista final tequila vodka sauna mantra aleluya sida insecticida`);

/** Feminine nouns that start with a stressed "a", and so take "el" and "un". */
export const STRESSED_A =
  setOf(`agua águila alma arma área aula ala hambre hacha hada habla ave ancla asma alba alga ama
  ansia arpa aura acta asta arca alza álgebra haba haya ánima ascua aya asa`);

/** By those lists and by the endings that seldom fail. Undefined for an ending that both genders have. */
export function spanishGender(noun: string): 'masculine' | 'feminine' | undefined {
  if (MASCULINE.has(noun)) return 'masculine';
  if (FEMININE.has(noun) || STRESSED_A.has(noun) || /(?:[cs]ión|[dt]ad|tud|umbre)$/.test(noun)) return 'feminine';
  if (/(?:o|aje|dor)$/.test(noun)) return 'masculine';
  if (/(?:[^v]ista|[aeiíou]ma|sma|cida|crata|nauta|iatra|ícola|arca|ita|pata)$/.test(noun))
    return /^(?:cama|fama|lista|pista|cima|crema|broma|visita|cita|marca|pluma)$/.test(noun) ? 'feminine' : undefined;
  return noun.endsWith('a') ? 'feminine' : undefined;
}
