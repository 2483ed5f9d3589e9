"""The web page on which a person drops files, answers questions and traces figures."""
