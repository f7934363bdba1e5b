format: 1
id: english-a2
title: English A2
description:
  es: >-
    Lucía y Marco comparten casa en Brighton con Sam, al lado de la señora Patel y de su perro, Biscuit. Con ellos
    aprenderás a contar tu fin de semana, viajar, ir al médico, buscar trabajo, comprar y hacer planes. Valen las
    formas británicas y las estadounidenses. Curso escrito por un modelo de lenguaje.
  it: >-
    Lucía e Marco dividono una casa a Brighton con Sam, accanto alla signora Patel e al suo cane, Biscuit. Con loro
    imparerai a raccontare il tuo fine settimana, viaggiare, andare dal medico, cercare lavoro, fare acquisti e
    organizzare qualcosa con gli amici. Valgono sia le forme britanniche sia quelle americane. Corso scritto da un
    modello linguistico.
author: Model-written
language: en
glossLanguage: es
level: A2
