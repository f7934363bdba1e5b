format: 1
id: spanish-a1
title: Spanish A1
description: >-
  Spanish from your first hola. Spend a season in the small town of Valdeluna with Marta, who runs the café, Pablo, who
  is always late, and a cat called Churro. The course uses the words of Spain and accepts Latin American ones too. It
  was written by a language model.
author: Model-written
language: es
glossLanguage: en
level: A1
