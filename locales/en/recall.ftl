button-recall = Talk it through
