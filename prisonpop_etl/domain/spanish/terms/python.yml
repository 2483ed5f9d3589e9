# Python's own words. Any that is not here is shown in English.

# What the system refuses
Permission denied: Permiso denegado
Access is denied: Acceso denegado
The process cannot access the file because it is being used by another process:
  Otro programa está usando el archivo
No such file or directory: El archivo o la carpeta no existe
Is a directory: Es una carpeta
Not a directory: No es una carpeta
File exists: El archivo ya existe
File name too long: El nombre es demasiado largo
No space left on device: No queda espacio en el disco
Read-only file system: El disco es de solo lectura

# argparse
"usage: ": "uso: "
positional arguments: argumentos
options: opciones
show this help message and exit: muestra esta ayuda y termina
"argument %(argument_name)s: %(message)s": "argumento %(argument_name)s: %(message)s"
"the following arguments are required: %s": "faltan estos argumentos: %s"
"unrecognized arguments: %s": "no se reconocen estos argumentos: %s"
"invalid choice: %(value)r (choose from %(choices)s)": "%(value)r no es válido (elija entre %(choices)s)"
"ambiguous option: %(option)s could match %(matches)s": "%(option)s es ambiguo: puede ser %(matches)s"
not allowed with argument %s: no se puede usar con %s
ignored explicit argument %r: no admite el valor %r
expected one argument: necesita un valor
expected at least one argument: necesita al menos un valor
