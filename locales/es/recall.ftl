button-recall = Repasar charlando
