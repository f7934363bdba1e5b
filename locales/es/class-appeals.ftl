button-appeal = Creo que estaba bien
appeal-card-removed = De acuerdo: he quitado esa tarjeta.
appeal-nothing = Ahí ya no queda nada que reclamar.
appeal-sent = ⚖️ Le he enviado a tu docente esta frase, y nada más de lo que has escrito: { $sentence }
appeal-waiting = Tu docente ya tiene esa frase. Te diré su respuesta.
appeal-right = ⚖️ Tu docente dice que tenías razón: { $sentence }
appeal-both = ⚖️ Tu docente dice que valen las dos, así que aceptaré también la tuya: { $sentence }
appeal-stands = ⚖️ Tu docente ha mirado «{ $sentence }» y se mantiene la corrección: { $expected }
