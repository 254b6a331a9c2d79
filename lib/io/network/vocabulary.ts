/** What the headings and values of a network's fields mean. Patterns for headings match the result of `wordsOf`. */

import type { Direction } from "./draft.ts";

/** Words or phrases that are parted by commas, and are patterns themselves, as one pattern. */
function oneOf(words: string): string {
  return `(?:${words.normalize("NFKD").trim().split(/\s*,\s*/).join("|")})`;
}

function anywhere(words: string): RegExp {
  return new RegExp(`(?:^| )${oneOf(words)}(?: |$)`, "u");
}

function exactly(words: string): RegExp {
  return new RegExp(`^${oneOf(words)}$`, "u");
}

/** One of these words, perhaps said of an arc, as in "road is closed". */
function saying(words: string): RegExp {
  return exactly(`(?:(?:road|street|link|line|edge|arc|pipe|branch) )?(?:is )?${oneOf(words)}`);
}

const CAPACITY_WORDS = `cap, capacity, capacities, kapazita?e?t, capacite, capacidade?, capacita(?:te)?,
  capaciteit, [ck]apacitet, kapasite(?:t|etti)?, kapacitas?, przepustowosc, χωρητικοτητα,
  пропускная способность, емкость, 容量, 通行能力, 용량`;

/** Headings of a capacity, the surest first. */
export const CAPACITY = [
  exactly(CAPACITY_WORDS),
  anywhere(`
    ${CAPACITY_WORDS},
    (?:max|maximal|leitungs|strecken|kanten|transport|ubertragungs)(?:kapazita?e?t|cap(?:acity)?)
  `),
];
/** Words that make a capacity something other than all that an arc can carry. */
export const QUALIFIED = anywhere(`
  used, spare, free, left, residual, remaining, (?<!(?:l|m 3|veh|per) )min, minimum, lower, factor, ratio, percent,
  pct, volume(?= cap), cost, price, utili[sz]ation, genutzt, frei, rest, utilisee, usada
`);
/** Headings that people give to a column of capacities, and to much else. */
export const SUGGESTIVE = /weight|value|cap|kapa|bandwidth|flow|limit|upper|throughput|rating|^rate|^[ps] nom$/;
export const REVERSE = anywhere(`
  ba, b (?:to )?a, tf, to from, ji, vu, rev, reversed?, back, backwards?, bwd, return, opposite, ruck, zuruck,
  ruckwarts, ruckrichtung, gegenrichtung, retour, invers[aeo], vuelta, terug
`);
export const PER_LANE = anywhere(`
  (?:per|pro|je|par|por) (?:lane|spur|fahrstreifen|voie|carril), (?:h|hr|hour) (?:lane|ln), lane cap\\w*, [pv]c?phpl
`);
/** Headings of a number of lanes, cables or the like, side by side. */
export const LANES = exactly(`
  (?:(?:n|no|num|number|nb|anzahl|nombre) (?:of |de )?)?(?:n?lanes|(?:fahr)?spuren|voies),
  lane (?:count|num|number), fahrstreifen, carriles, corsie, rijstroken, (?:num )?parallel, circuits
`);

export const ONE_WAY = saying(`
  one ?way, einbahn(?:stra(?:ss|ß)e)?, sens unique, sentido unico, senso unico, mao unica,
  eenrichting(?:sverkeer)?, unidirectional, jednokierunkowa, jednosmer(?:ka|na), egyiranyu, enkelriktad, ensrettet,
  enveis(?:kjort|kjørt)?, yksisuuntainen, tek yon(?:lu)?, sens unic, μονοδρομος, односторонн\\p{L}+, 单行道?, 一方通行
`);
export const TWO_WAY = saying(`
  (?:two|2) ?way, both (?:ways|directions), bi ?dir(?:ectional|ektional|eccional)?, bidirectionnel(?:le)?,
  beidseitig, beide richtungen, double sens, doble sentido, doppio senso, mao dupla, tweerichting(?:sverkeer)?,
  dwukierunkowa, obousmerna, ketiranyu, dubbelriktad, kaksisuuntainen, двусторонн\\p{L}+, 双向
`);
export const DIRECTED = saying("directed, gerichtet, orientee?, dirigee?, dirigid[oa], orientato, gericht");
export const UNDIRECTED = saying(
  "undirected, mutual, symmetric, ungerichtet, non (?:orient|dirig)ee?, na?o dirigid[oa], non orientato, ongericht",
);
/** Headings of a column of directions, which do not tell what a yes or a no would mean. */
export const DIRECTION = saying(`
  (?:travel |traffic |flow )?dir(?:ection(?:ality)?)?(?: flag)?, traf ?dir, (?:fahrt)?richtung, sens, sentido,
  senso, direccion, direzione, richting, kierunek, smer, irany, riktning, retning, suunta, направление, 方向
`);
/** Signs that are a direction in any column. */
export const ARROWS: [Direction, RegExp][] = [
  ["forward", /^(?:--?>|=>|→)$/],
  ["backward", /^(?:<--?|<=|←)$/],
  ["both", /^(?:--|<--?>|<=>|↔)$/],
];
/** Words that are a direction only under a heading that speaks of direction. */
export const DIRECTION_WORDS: [Direction, RegExp][] = [
  ["forward", exactly("forwards?, fwd, unique, unico, f, ft, ab, with, hin, vorwarts, (?:sens )?direct")],
  ["backward", exactly("backwards?, bwd, reversed?, t, tf, ba, against, ruck, ruckwarts, (?:sens )?inverse")],
  ["both", exactly("both, b, reversible, alternating, beide, double, les deux, ambos, doble")],
];

/** Headings under which a no may take an arc out of the network, and those under which a yes may. */
export const IN_USE = saying(`
  (?:in )?service, in (?:use|operation|betrieb|bedrijf|servizio), en servi(?:ce|cio), active?, enabled?, available,
  operational, open, usable, passable, aktiv, offen, actif, ouverte?, activ[oa], attiv[oa]
`);
const CLOSED_WORDS =
  `closed, blocked, out of (?:service|use|order), gesperrt, geschlossen, au(?:ss|ß)er betrieb, fermee,
  hors service, cerrad[oa], fuera de servicio, chius[oa], fechad[oa], (?:af)?gesloten, zamkniet[aey], uzavren[aoy],
  lezarva, (?:av)?stangd, stengt, lukket, suljettu, kapalı, (?:за|пере)крыт[ао]?, 通行止め?, 封闭`;
export const OUT_OF_USE = saying(`
  ${CLOSED_WORDS}, disabled, inactive, removed, deleted, abandoned, disused,
  decommissioned, retired, planned, proposed, (?:under )?construction, offline, down, failed, broken, inaktiv,
  stillgelegt, geplant, ferme, inactiv[oa]
`);
/** OpenStreetMap's tags for who may use a road. */
export const ACCESS = exactly("access, (?:motor )?vehicle, motorcar");
export const STATUS = anywhere("status, state, zustand, etat, statut, estado, stato, toestand");

const ROAD_WORDS = "street, road, stra(?:ss|ß)e, strassenname, straßenname, rue, calle, rua, strada, straat, ulica";
const NAME_WORDS = "name, nom, nombre, nome, naam, nazwa, bezeichnung, название, 名称";

/** Headings of a road's name, the surest first. */
export const ROAD_NAME = [
  exactly(`${ROAD_WORDS}, (?:street|road|st|rd|full) ?name`),
  exactly(`${NAME_WORDS}, (?:link|edge|arc|line|pipe|route|segment) name`),
  exactly("label, ref, route"),
];
/** OpenStreetMap's classes of ways that cars cannot use. */
export const NOT_FOR_CARS = /\b(?:footway|path|steps|pedestrian|cycleway|bridleway|corridor|platform)\b/;
export const OF_ROADS = anywhere(`${ROAD_WORDS}, highway, lanes, maxspeed, speed limit`);

/** Headings of what identifies, describes, measures or draws an arc, and cannot change where it leads. */
export const DESCRIPTIVE = [
  /(?:^| )(?:id|osmid|fid|gid|s?uid|uuid|objectid|key|index|code|ref|no|nr|number)$/,
  exactly("link, edge, arc, line, pipe, route, segment, u, v, layer, b, power, alpha, beta, access, service, junction"),
  anywhere(`
    ${NAME_WORDS}, ${ROAD_WORDS}, label, notes?, comments?, remarks?, description, bemerkung, kommentar, type, typ,
    tipo, kind, f?class, category, highway, surface, material, owner, operator, relation, interaction, city,
    country, region, colou?r, farbe, graphics, style, geometry, wkt, x, y, lat, lon, latitude, longitude
  `),
  anywhere(`
    length, leng?, dist, distance, km, miles, lange, laenge, longueur, longitud, lunghezza, lengte, time, zeit,
    minutes, duration, delay, latency, speed, maxspeed, cost, kosten, cout, costo, toll, price, weight, year, age,
    diameter, width, height, maxheight, grade, slope, elevation, bearing, area, population, flow, volume
  `),
];
/** Headings under which even a yes or a no only describes an arc. */
export const DESCRIPTIVE_FLAG = anywhere("bridge, tunnel, toll, lit, paved, selected, reversed, access, graphics");
/** Words that give a heading a say in the network, whatever else is in it. */
export const TELLING = anywhere(`
  closed, closure, blocked, gesperrt, one ?way, two ?way, direction, status, state, allowed uses, modes?,
  lower bound, min(?:imum)? flow, demand, supply, valid, until, expir\\w+, gultig
`);
/** Headings of what it may cost to cut a vertex. */
export const COST = anywhere("costs?, weight, price, toll, kosten, gewicht, cout, poids, costo, coste, custo, peso");
export const UNIT = anywhere("units?, einheit, unite, unidad");
/** Headings of what may part a table into several networks. */
export const PERIOD = anywhere(
  "year, month, date, day, hour, time, period, scenario, version, jahr, datum, zeit, annee",
);
const ALARMS = oneOf(`${CLOSED_WORDS}, (?:one|two)[- _]?way, einbahn`);
/** Text that has a say in the network, under any heading. It needs no `wordsOf`, since a field has many values. */
export const TELLING_TEXT = new RegExp(
  [`(?<![a-z])${ALARMS}`, ...[OUT_OF_USE, ONE_WAY, TWO_WAY, UNDIRECTED].map(({ source }) => source)].join("|"),
  "iu",
);

/** Headings that plainly say that a column holds vertices. */
export const VERTEX = exactly(
  "(?:node|vertex|knoten|noeud|nœud|nodo|bus|junction) ?(?:id|no|nr|number)?, id (?:node|nodo)",
);
/** Headings under which a GIS numbers its own rows. */
export const ROW_NUMBER = exactly("fid, gid, oid, ogc fid, object ?id");
