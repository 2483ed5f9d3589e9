# What Colombia's reports add to the Spanish of prisonpop_etl/reading/vocabulary/words.yml.

population:
  intramural: [en eron, en los eron]
  # Municipal and military jails, and police stations, are outside INPEC's count.
  other: [carcel municipal, carceles municipales, municipal, distrital, departamental,
    ente territorial, entes territoriales, entidades territoriales, otras entidades,
    orden territorial, fuerza publica, militar, guarnicion, uri, cdt]
  all: [a cargo del inpec, bajo custodia del inpec]

flags:
  other_subject: [ley 600, ley 906, justicia y paz, afrocolombiano, afrocolombiana, tee,
    dragoneante, numero de eron, no de eron, no eron, cantidad de eron]

further:
  police_custody: [uri, cdt, unidad de reaccion inmediata, unidades de reaccion inmediata]

topics:
  establishment: [eron]
  aside: [divipola]

establishment_types: [epmsc, epms, epamscas, epams, epcams, epc, ep, ec, ere, rm, cpms, cpams,
  cpamsm, cpamsmbog, cpmsm, cpmsmf, cpmmsf, cpamse, cpmsc, cpoms, cms, cmsm, pms, cams, camis,
  cpaamms, cobog, comeb, coiba, cojam, coped, cocuc, reclusion de mujeres]

letterhead: [inpec, minjusticia, sisipec, bogota, prosperidad para todos, todos por un nuevo pais]

filler: [colombia, inpec, sisipec, ley 599, ley 65, ley 1709]
