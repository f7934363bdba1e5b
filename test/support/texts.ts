export const EASY_ENGLISH = `My name is Tom. I am ten. I live in a small house with my mother and my father. We have a dog.
The dog is big and brown. I like my dog. We play in the garden every day. My sister has a cat. The cat sleeps on my bed.`;

export const ENGLISH_ARTICLE = `The village of Marlow depends on a single river. Last summer a long drought emptied it.
Farmers lost their harvest in August. They walked to the next valley and carried water home in buckets.
Anna Weber has studied the climate of the region for twenty years. She believes that droughts will return more often.
The forest is suffering from the heat as well. Many animals have left the hills.
On Monday the council opened a new reservoir. It is the largest project in the history of the village.
Engineers are repairing the old pipes. They found forty leaks under the main street.
The reservoir belongs to the people who live there. Each family paid for a share of the pumps.
Some neighbours were afraid of the cost. They changed their minds after the second dry month.
Children are planting trees along the river. The roots protect the soil against floods.
Nobody expects an easy summer. But the farmers have ordered seeds for a bigger harvest.
She wrote a report about the pumps. We need every drop of rain.`;

export const HARD_ENGLISH = `Notwithstanding the ostensibly conciliatory rhetoric emanating from the ministry, the legislation, \
whose provisions were promulgated without meaningful parliamentary scrutiny, entrenches precisely those asymmetries of \
institutional accountability which successive administrations had undertaken to dismantle. Constitutional scholars, \
though divided over the jurisprudential ramifications, broadly concur that the government's circumvention of established \
procedure constitutes an egregious, if not unprecedented, arrogation of authority by the executive.`;

export const SPANISH_ARTICLE = `El pueblo de Olmedo depende de un solo río. El verano pasado una sequía larga secó los campos.
Los vecinos perdieron la cosecha en agosto. Cada mañana caminaban hasta el valle con sus botellas.
Marta Ruiz ha estudiado el clima durante veinte años. Ella piensa que las sequías volverán pronto.
Los animales buscaban agua en el bosque. El alcalde habló con los ingenieros de la región.
Los obreros están construyendo un depósito nuevo. El depósito pertenece a todas las familias.
Los niños plantaron árboles cerca de la escuela. Antes nadie pensaba en la lluvia.
Ahora todos quieren que el río tenga agua. La cosecha será mejor con las bombas nuevas.`;
