"""Questions and answers, as the commands and the desk both use them."""
