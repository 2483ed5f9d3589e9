"""The publishers' sites. No address here has been tried live; settings.toml overrides them."""

DEFAULT_ADDRESSES: dict[str, tuple[str, ...]] = {
    "inpec": (
        "https://www.inpec.gov.co/estadisticas/estadisticas",
        "https://www.inpec.gov.co/estadisticas/informes-y-boletines",
    ),
    "open-data": ("https://www.datos.gov.co",),
    "dane": ("https://www.dane.gov.co/files/censo2018/proyecciones-de-poblacion/",),
}
