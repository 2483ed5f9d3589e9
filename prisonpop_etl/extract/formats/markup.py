"""XML in which a name means the same in every namespace."""

from xml.etree.ElementTree import Element, fromstring


def parse_without_namespaces(content: bytes | str) -> Element:
    root = fromstring(content)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: v for name, v in element.attrib.items()}
    return root
