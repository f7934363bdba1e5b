dictionary-none = 📖 Aún no tengo diccionario de { $language } a { $native }.
dictionary-unreadable = 📖 Ahora mismo no puedo leer mi diccionario de { $language } a { $native }. Quien administra este bot verá la causa en su registro.
dictionary-wanted = 📖 Alguien necesita un diccionario de { $language } a { $native }, y no tengo ninguno.
dictionary-offer = Wiktionary tiene uno gratuito: unos { $size } MB, desde { $host }.
button-dictionary-get = Bajar Wiktionary (~{ $size } MB)
button-dictionary-retry = Reintentar el diccionario
dictionary-owner-adds = Quien administra este bot puede añadir uno: { $command }
dictionary-started = 📖 Estoy descargando el diccionario de { $language } a { $native }. Sigue con lo tuyo: te aviso cuando esté listo.
dictionary-under-way = 📖 El diccionario de { $language } a { $native } está en camino: { $percent } %.
dictionary-progress = 📖 Diccionario: { $percent } %
dictionary-present = 📖 Ya tengo un diccionario de { $language } a { $native }.
dictionary-added =
    { $count ->
        [one] 📖 El diccionario de { $language } a { $native } está listo, con una entrada. Busca una palabra con `/word`.
       *[other] 📖 El diccionario de { $language } a { $native } está listo, con { $count } entradas. Busca cualquier palabra con `/word`.
    }
dictionary-added-credit = Fuente: { $credit }
dictionary-not-added = 📖 No se ha añadido el diccionario de { $language } a { $native }.
dictionary-failed-unreachable = No he podido conectar con { $detail }, o se ha cortado la conexión. Comprueba la red.
dictionary-failed-refused = El servidor no lo ha entregado ({ $detail }).
dictionary-failed-missing = No hay paquete para estos dos idiomas en { $detail }.
dictionary-failed-damaged = El archivo está dañado o no es un diccionario.
dictionary-failed-oversized = El archivo es demasiado grande.
dictionary-failed-empty = El archivo no contiene palabras.
dictionary-failed-language = El archivo es de otros idiomas.
dictionary-failed-disk = No se ha podido escribir en el disco ({ $detail }). Comprueba que haya espacio.
dictionary-own-file = También sirve un archivo propio de Yomitan o StarDict: { $command }
