"""The Spanish that a statistics office might use. Alternatives are separated by `|`."""

from calendar import monthrange
from collections.abc import Callable
from datetime import date, timedelta
from random import Random

MONTHS = "enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre"
_TOWNS = {
    "central": "Leticia|Chiquinquirá|Duitama|Garagoa|Moniquirá|Santa Rosa de Viterbo|Neiva|Yopal",
    "occidente": "Bolívar|Caloto|El Bordo|Puerto Tejada|Santander de Quilichao|Ipiales|Buga|Tuluá",
    "norte": "Barranquilla|Cartagena|Magangué|El Banco|Montería|Riohacha|San Andrés|Sincelejo",
    "oriente": "Arauca|Aguachica|Cúcuta|Pamplona|Ocaña|San Gil|San Vicente de Chucurí|Vélez",
    "noroeste": "Itagüí|Andes|Caucasia|Jericó|La Ceja|Puerto Berrío|Santa Bárbara|Yarumal",
    "viejo_caldas": "Manizales|Anserma|Pácora|Riosucio|Salamina|Calarcá|Santa Rosa de Cabal|Honda",
}
# A code's first digit is its region's number.
TOWNS = {
    region: {str(100 * number + 1 + 3 * i): town for i, town in enumerate(towns.split("|"))}
    for number, (region, towns) in enumerate(_TOWNS.items(), start=1)
}
TOWN_OF = {code: town for towns in TOWNS.values() for code, town in towns.items()}
OFFENCES = {
    "103": "Homicidio",
    "104A": "Feminicidio",
    "111": "Lesiones personales",
    "135": "Homicidio en persona protegida",
    "165": "Desaparición forzada",
    "168": "Secuestro simple",
    "169": "Secuestro extorsivo",
    "180": "Desplazamiento forzado",
    "188D": "Uso de menores de edad para la comisión de delitos",
    "205": "Acceso carnal violento",
    "206": "Acto sexual violento",
    "208": "Acceso carnal abusivo con menor de catorce años",
    "209": "Actos sexuales con menor de catorce años",
    "229": "Violencia intrafamiliar",
    "239": "Hurto",
    "244": "Extorsión",
    "246": "Estafa",
    "340": "Concierto para delinquir",
    "365": "Fabricación, tráfico, porte o tenencia de armas de fuego, accesorios, partes o "
    "municiones",
    "366": "Fabricación, tráfico y porte de armas, municiones de uso restringido, de uso "
    "privativo de las Fuerzas Armadas o explosivos",
    "376": "Tráfico, fabricación o porte de estupefacientes",
    "377": "Destinación ilícita de muebles o inmuebles",
    "447": "Receptación",
    "448": "Fuga de presos",
    "467": "Rebelión",
}
# Words that go together: a table takes the same position from each list of a family.
FAMILIES = [
    {
        "male": "Hombres|Masculino|Hombre|Masc.|Hom.|Varones|Sexo masculino",
        "female": "Mujeres|Femenino|Mujer|Fem.|Muj.|Mujeres|Sexo femenino",
    },
    {
        "pretrial": "Sindicados|Imputados|Sindicados(as)|Sind.|Procesados|Detención preventiva",
        "sentenced": "Condenados|Condenados|Condenados(as)|Cond.|Sentenciados|Con condena",
    },
    {
        "band": "{0} a {1} años|{0}-{1}|De {0} a {1}|Entre {0} y {1} años|{0} - {1} años|{0} a {1}",
        "open band": "{0} años o más|{0}+|De {0} en adelante|Mayores de {1} años|> {1}|{0} y más",
    },
]
SYNONYMS = {
    "unclassified": "En actualización|En proceso de actualización",
    "other": "Otros delitos|Otros|Demás delitos|Resto de delitos",
    "intramural": "Intramural|Intramuros|En establecimientos de reclusión|En ERON",
    "home": "Domiciliaria|Detención y prisión domiciliaria|En domicilio",
    "tagged": "Vigilancia electrónica|Control y vigilancia electrónica|Vig. electrónica",
    "all": "Total a cargo del INPEC|Total",
    "total": "Total|Total general|Totales|Gran total",
    "national": "Total nacional|Total|Nacional|Total país|Consolidado nacional",
    "subtotal": "Subtotal|Total|Total {}|Subtotal {}",
    "capacity": "Capacidad|Cupos|Capacidad real|Capacidad instalada|No. de cupos",
    "persons": "Población|Internos|PPL|No. de internos|Personas|Población reclusa",
    "charges": "Número de delitos|Total delitos|Cantidad",
    "share": "Participación|%|% del total|Porcentaje|Part. %",
    "crowding": "Hacinamiento|Índice de hacinamiento|% hacinamiento",
    "excess": "Sobrepoblación|Déficit de cupos|Sobrecupo",
    "count": "Cantidad|No.|Número|Absoluto",
    "region": "Regional|Dirección regional|Región",
    "establishment": "Establecimiento|ERON|Centro de reclusión",
    "name": "Establecimiento|Nombre del establecimiento|Denominación",
    "code": "Código|Cód.|Código ERON",
    "sex": "Sexo|Género",
    "legal_status": "Situación jurídica|Condición jurídica|Situación legal",
    "age": "Rango de edad|Edad|Grupo etario|Grupos de edad",
    "offence": "Delito|Modalidad delictiva|Conducta punible|Tipo penal",
    "period": "Periodo|Mes|Corte",
    "year": "Año|Vigencia",
    "month": "Mes",
    "population": "Ubicación|Tipo de población|Lugar de reclusión",
    "a region": "{name}|Regional {name}|R. {name}|{number}00 {name}|Dirección Regional {name}",
    "an establishment": "{code} - {name}|{code} {name}|{name} ({code})",
    "a name": "EPMSC {}|CPMS {}|E.P.M.S.C. de {}",
    "a month": "{name}|{short}|{short}.",
    "a period": "{name} {y}|{short}-{yy}|{y}-{m:02}|{d}/{m:02}/{y}|{name} de {y}|{m:02}/{y}",
    "cut-off": "Corte: {d} de {name} de {y}|{name} de {y}|Fecha de corte {d}/{m:02}/{y}|"
    "Datos a {name} {d} de {y}|Corte {y}-{m:02}-{d}|Periodo: {short}-{y}|Al {d}-{short}-{yy}|"
    "Mes: {name}  Año: {y}|Cierre de {name} del {y}|Situación a {d}.{m:02}.{y}|{name}/{y}",
    "printed": "Fecha de impresión: {d:02}/{m:02}/{y}|Generado el {d} de {name} de {y}|"
    "Fecha de consulta: {y}-{m:02}-{d:02} 08:41|Elaborado el {d}-{short}-{y}",
    "people": "Población reclusa|Personas privadas de la libertad|PPL|Población de internos",
    "note": "Fuente: SISIPEC Web|Fuente: INPEC. Cifras provisionales, sujetas a revisión.|"
    "Nota: no incluye población en domiciliaria ni con vigilancia electrónica.|"
    "Nota: establecimientos clasificados según la Ley 65 de 1993, modificada en enero de 2014.",
}
PROSE = (
    "El Instituto consolida cada mes los registros de sus 6 direcciones regionales, en "
    "cumplimiento de la Ley 1709 de 2014. Durante el periodo se atendieron 1.482 solicitudes de "
    "traslado, un 3,6% más que un año antes, y 214 funcionarios recibieron capacitación. Los "
    "cuadros de este boletín se elaboran con la información disponible al cierre."
)


def unaccented_capitals(text: str) -> str:
    return text.upper().translate(str.maketrans("ÁÉÍÓÚÜ", "AEIOUU"))


class Words:
    """One table's choice among the synonyms: at random, or else the plainest."""

    def __init__(self, rng: Random | None = None, **chosen: str):
        self.chosen = {}
        for family in (*FAMILIES, *({name: text} for name, text in SYNONYMS.items())):
            position = rng.random() if rng else 0
            for name, text in family.items():
                options = text.split("|")
                self.chosen[name] = options[int(position * len(options))]
        self.chosen |= chosen
        cases = (str, str, str, str.upper, unaccented_capitals, str.lower)
        self.case: Callable[[str], str] = rng.choice(cases) if rng else str

    def __getitem__(self, name: str) -> str:
        return self.chosen[name]

    def dated(self, template: str, month: date, day: int | None = None) -> str:
        name, y, m = MONTHS.split("|")[month.month - 1], month.year, month.month
        text = self[template].format(
            name=name, short=name[:3], y=y, yy=f"{y % 100:02}", m=m, d=day or monthrange(y, m)[1]
        )
        return text[0].upper() + text[1:]

    def print_date(self, month: date) -> str:
        day = month + timedelta(days=44)
        return self.dated("printed", day, day.day)

    def label(self, dimension: str, member, at: dict | None = None) -> str | int:
        if dimension == "region":
            name, number = member.replace("_", " ").title(), list(TOWNS).index(member) + 1
            return self["a region"].format(name=name, number=number)
        if dimension in ("code", "year"):
            return int(member)
        if dimension in ("name", "establishment"):
            name = self["a name"].format(TOWN_OF[member])
            both = self["an establishment"].format(code=member, name=name)
            return name if dimension == "name" else both
        if dimension == "age":
            template = self["band" if member.last else "open band"]
            return template.format(member.first, member.last or member.first - 1)
        if dimension == "period":
            return self.dated("a period", member)
        if dimension == "month":
            return self.dated("a month", date(2000, member, 1))
        text = OFFENCES.get(member) or self[member]
        feminine = (at or {}).get("sex") == "female" and text.endswith("ados")
        return text[:-2] + "as" if feminine else text
