/**
 * Everyday words by what they are one of, so that one can stand for another where a task leaves the choice to her.
 * Words joined by "/" mean the same. Those under `alike` are in no set.
 */
export const WORD_SETS: Record<string, Record<string, string>> = {
  en: {
    number: `one/1 two/2 three/3 four/4 five/5 six/6 seven/7 eight/8 nine/9 ten/10 eleven/11 twelve/12 thirteen/13
      fourteen/14 fifteen/15 sixteen/16 seventeen/17 eighteen/18 nineteen/19 twenty/20 thirty/30 forty/40 fifty/50
      sixty/60 seventy/70 eighty/80 ninety/90 hundred/100`,
    day: 'monday tuesday wednesday thursday friday saturday sunday',
    month: 'january february march april june july august september october november december',
    period: 'minute hour day week weekend month year morning afternoon evening night',
    money: 'pound euro dollar',
    colour: 'red blue green yellow black white grey/gray brown orange pink purple',
    drink: 'coffee/espresso tea juice water milk beer wine lemonade cola/coke/soda cappuccino latte cocoa smoothie',
    food: `bread toast sandwich cheese ham egg fruit apple banana cake biscuit/cookie croissant cereal yoghurt/yogurt pizza
      pasta/spaghetti rice soup salad fish chips/fries chicken meat steak burger/hamburger sausage vegetable potato tomato`,
    clothes: 'shirt jacket coat sweater/jumper/pullover dress skirt trousers/pants jeans shoe boot hat scarf sock',
    place: `beach cinema park museum restaurant theatre/theater pool gym library market shop/store bank station airport
      pharmacy/chemist hospital hotel supermarket cafe pub/bar concert zoo mountain lake`,
    room: 'kitchen bathroom bedroom lounge garden hall balcony',
    relative:
      'brother sister mother/mum/mom father/dad son daughter grandmother grandfather uncle aunt cousin wife husband child/kid',
    origin:
      'english irish scottish british american canadian australian german french italian spanish chinese japanese',
    job: 'doctor/gp nurse teacher student waiter/waitress/server engineer lawyer cook/chef driver dentist manager',
    transport: 'bus train taxi/cab car bike/bicycle plane boat tram',
    pastime: 'read swim dance sing run walk travel paint draw ski cycle football/soccer tennis basketball music',
    alike: `start/begin big/large small/little/tiny film/movie luggage/baggage/suitcase/bag pill/tablet/medicine/medication
      buy/purchase book/reserve/booking/reservation leave/depart help/hand/assistance job/work/worker/position ill/sick/unwell
      friend/mate nice/kind/friendly good/great/lovely/fine price/cost salary/wage/pay gift/present see/watch
      change/exchange/swap/switch fever/temperature goodbye/bye speak/talk near/nearby fast/quick close/shut/lock hurt/ache/pain`,
  },
  es: {
    number: `uno/1 dos/2 tres/3 cuatro/4 cinco/5 seis/6 siete/7 ocho/8 nueve/9 diez/10 once/11 doce/12 trece/13 catorce/14
      quince/15 dieciséis/16 diecisiete/17 dieciocho/18 diecinueve/19 veinte/20 veintiún/veintiuno/21 veintidós/22
      veintitrés/23 veinticuatro/24 veinticinco/25 veintiséis/26 veintisiete/27 veintiocho/28 veintinueve/29 treinta/30
      cuarenta/40 cincuenta/50 sesenta/60 setenta/70 ochenta/80 noventa/90 cien/100`,
    day: 'lunes martes miércoles jueves viernes sábado domingo',
    month: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
    period: 'minuto hora día semana mes año mañana mediodía tarde noche medianoche',
    money: 'euro peso dólar',
    colour: 'rojo azul verde amarillo negro blanco gris marrón naranja rosa morado violeta',
    drink: `café/cafecito té zumo/jugo agua leche cerveza/caña vino limonada refresco/cola/coca chocolate cortado capuchino
      batido infusión manzanilla horchata`,
    food: `pan tostada bocadillo/bocata/sándwich queso jamón huevo fruta manzana naranja plátano pera tarta/pastel galleta
      cruasán/croissant cereales yogur pizza arroz sopa ensalada pescado pollo carne tortilla churro magdalena tomate
      mantequilla mermelada avena helado hamburguesa empanada paella`,
    clothes: `camiseta/playera/remera camisa chaqueta/chamarra/campera/cazadora abrigo jersey/suéter vestido falda pantalón
      vaqueros zapato bota sombrero bufanda`,
    place: `playa cine parque museo restaurante teatro piscina gimnasio biblioteca mercado tienda banco estación aeropuerto
      farmacia hospital hotel supermercado cafetería bar concierto zoo montaña lago plaza campo río discoteca centro`,
    room: 'cocina baño dormitorio/habitación/cuarto/recámara salón/sala comedor jardín terraza balcón',
    relative: 'hermano madre/mamá padre/papá hijo/niño abuelo tío primo nieto esposo/marido',
    job: 'médico/doctor enfermero profesor/maestro estudiante camarero/mesero ingeniero abogado cocinero dentista',
    origin: `inglés irlandés escocés galés británico estadounidense/americano canadiense australiano alemán francés
      italiano español mexicano portugués brasileño chino japonés polaco ruso holandés`,
    transport: 'autobús/bus tren taxi coche/carro/auto bicicleta/bici avión barco metro moto',
    pastime: `leer nadar bailar cantar correr caminar/pasear/andar viajar pintar dibujar esquiar cocinar jugar tocar escuchar
      ver montar fútbol tenis baloncesto música deporte senderismo yoga`,
    alike: `empezar/comenzar costar/valer/precio beber/tomar entender/comprender despacio/lento/lentamente alquilar/rentar
      piso/apartamento/departamento nevera/frigorífico/refrigerador/heladera/frigo levantar/despertar volver/regresar
      adiós/chao/chau salir/terminar/acabar hacer/organizar/preparar bonito/lindo/precioso película/peli talla/tamaño
      limpiar/fregar acostar/dormir desayunar probar duchar`,
  },
};

/** Sets whose words a learner says to choose something. The others only describe, or say when. */
export const COUNTED_SETS = ['drink', 'food', 'clothes', 'place', 'room', 'relative', 'job', 'transport', 'period'];
