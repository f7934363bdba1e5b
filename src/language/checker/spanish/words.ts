import { list, setOf } from '../../inflection/grammar.ts';

export const PREPOSITIONS = setOf('a de en con por para sin sobre desde hasta entre hacia durante contra');
export const CLITICS = setOf('me te se nos os le les lo la los las');
export const NUMBER =
  /^(?:\d+|dos|tres|cuatro|cinco|seis|siete|ocho|nueve|diez|once|doce|trece|catorce|quince|dieci\p{L}+|veint\p{L}+|treinta|\p{L}+enta|cien)$/u;

/** Masculine and feminine singular, then the two plurals. */
export const DETERMINERS = `el la los las, un una unos unas, este esta estos estas, ese esa esos esas,
  aquel aquella aquellos aquellas, mucho mucha muchos muchas, otro otra otros otras, algún alguna algunos algunas,
  nuestro nuestra nuestros nuestras, mi mi mis mis, tu tu tus tus, su su sus sus`
  .split(',')
  .map(list);

/** Adjectives in -o that are not used as adverbs or as nouns after "ser". */
export const ADJECTIVES =
  setOf(`bonito hermoso guapo feo lindo bello pequeño nuevo viejo antiguo moderno bueno malo rico
  delicioso famoso divertido aburrido simpático antipático alto bajo delgado gordo largo corto caro barato rojo blanco
  negro amarillo rubio moreno limpio sucio cómodo tranquilo perfecto favorito fantástico maravilloso precioso
  talentoso generoso cariñoso gracioso chistoso tímido serio atento activo creativo atractivo romántico intenso
  exitoso frío lleno vacío cansado enfermo contento ocupado nervioso enojado emocionado casado americano mexicano
  italiano único típico estupendo sabroso peligroso ruidoso perezoso`);
export const INVARIANT_ADJECTIVES = setOf(`importante interesante inteligente grande diferente amable increíble elegante
  agradable excelente fuerte triste alegre fácil difícil popular especial ideal feliz azul verde`);
