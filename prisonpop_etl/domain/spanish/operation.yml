"prisonpop: interrupted.": "prisonpop: interrumpido."
