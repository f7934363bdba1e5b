## Preguntas de entrevista e ideas para escribir cuando no hay modelo. Las escribió un modelo.
## La letra es el nivel (A, B o C). Quien aprende este idioma las recibe tal como están aquí.

prompt-topic-daily = Vida diaria
prompt-topic-daily-words = diaria vida rutina casa familia aficiones
prompt-topic-food = Comida
prompt-topic-food-words = comida cocina comer restaurantes
prompt-topic-travel = Viajes
prompt-topic-travel-words = viajes viaje viajar vacaciones
prompt-topic-work = Trabajo y estudios
prompt-topic-work-words = trabajo estudios escuela empleo

prompt-daily-a1 = ¿A qué hora te levantas por la mañana?
prompt-daily-a2 = ¿Quién vive en tu casa?
prompt-daily-a3 = ¿Qué te gusta hacer los domingos?
prompt-daily-b1 = ¿Qué costumbre te gustaría cambiar y por qué?
prompt-daily-b2 = ¿Cómo ha cambiado tu barrio en los últimos años?
prompt-daily-b3 = ¿A qué jugabas en tu infancia?
prompt-daily-c1 = ¿El móvil nos ha dado libertad o nos la ha quitado?
prompt-daily-c2 = ¿Qué pequeña decisión acabó marcando tu vida?
prompt-daily-c3 = ¿Qué perdemos cuando no nos aburrimos nunca?

prompt-food-a1 = ¿Qué desayunas?
prompt-food-a2 = ¿Cuál es tu fruta favorita?
prompt-food-a3 = ¿Dónde compras la comida?
prompt-food-b1 = ¿Cómo se prepara un plato típico de tu región?
prompt-food-b2 = ¿Qué pasó la última vez que te salió mal una receta?
prompt-food-b3 = Si abrieras un restaurante, ¿cómo sería?
prompt-food-c1 = ¿Deberían los gobiernos gravar los alimentos poco saludables?
prompt-food-c2 = ¿Qué revela la cocina de un país sobre su historia?
prompt-food-c3 = ¿Cómo convencerías a un supermercado de que desperdiciara menos?

prompt-travel-a1 = ¿Prefieres la playa o la montaña?
prompt-travel-a2 = ¿Qué llevas en la maleta?
prompt-travel-a3 = ¿Qué país quieres visitar?
prompt-travel-b1 = ¿Cuál ha sido el mejor viaje que has hecho?
prompt-travel-b2 = ¿Qué harías si perdieras el pasaporte en el extranjero?
prompt-travel-b3 = ¿Qué debería ver un visitante en tu ciudad?
prompt-travel-c1 = ¿Cuándo empieza el turismo a perjudicar a un lugar?
prompt-travel-c2 = ¿Qué prejuicio tuyo no sobrevivió a una estancia fuera?
prompt-travel-c3 = ¿Puede quien emigra pertenecer del todo a dos culturas?

prompt-work-a1 = ¿En qué trabajas o qué estudias?
prompt-work-a2 = ¿Qué hay en tu mesa?
prompt-work-a3 = ¿Qué idiomas hablas?
prompt-work-b1 = ¿Qué cualidades tiene un buen jefe?
prompt-work-b2 = ¿A qué profesor recuerdas mejor y por qué?
prompt-work-b3 = ¿Qué ventajas tiene trabajar desde casa?
prompt-work-c1 = ¿Qué profesiones no deberían dejarse nunca a las máquinas?
prompt-work-c2 = ¿Cuánto hay de mérito y cuánto de suerte en el éxito?
prompt-work-c3 = ¿Qué habrías estudiado si el dinero no hubiera importado?

prompt-write-a1 = Preséntate a un nuevo amigo.
prompt-write-a2 = Describe tu habitación favorita de tu casa.
prompt-write-a3 = Invita a un amigo a cenar: di el día, la hora y el lugar.
prompt-write-b1 = Cuenta un día en el que nada salió como esperabas.
prompt-write-b2 = Quéjate a un hotel de tu estancia y pide una solución.
prompt-write-b3 = Recomienda una película o un libro sin revelar el final.
prompt-write-c1 = Argumenta a favor o en contra de la semana laboral de cuatro días.
prompt-write-c2 = Rechaza una oferta tentadora sin cerrarte la puerta.
prompt-write-c3 = Describe una opinión que hayas abandonado y qué te hizo cambiar.
