"""Rules on files, names, labels and define.xml's account of them, for every standard."""
