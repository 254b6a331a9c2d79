/** What the headings and values of a network's fields mean. Patterns for headings match the result of `wordsOf`. */

import type { Direction } from "./draft.ts";

/** Words or phrases that are parted by commas, and are patterns themselves, as one pattern. */
function oneOf(words: string): string {
  return `(?:${words.trim().split(/\s*,\s*/).join("|")})`;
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

const CAPACITY_WORDS = `cap, capacity, capacities, kapazita?e?t, capacite, capacidade?, capacita, capaciteit,
  [ck]apacitet, kapasitet, kapasite, kapacita, przepustowosc, пропускная способность, емкость, 容量`;

/** Headings of a capacity, the surest first. */
export const CAPACITY = [exactly(CAPACITY_WORDS), anywhere(CAPACITY_WORDS)];
/** Words that make a capacity something other than all that an arc can carry. */
export const QUALIFIED = anywhere(`used, spare, free, left, residual, remaining, (?<!(?:l|m 3|veh|per) )min, minimum,
  lower, factor, ratio,
  percent, pct, cost, price, utili[sz]ation, genutzt, frei, rest, utilisee, usada`);
/** Headings that people give to a column of capacities, and to much else. */
export const SUGGESTIVE = /weight|value|cap|bandwidth|flow|limit/;
export const REVERSE = anywhere(`ba, b (?:to )?a, tf, to from, ji, vu, rev, reversed?, back, backwards?, bwd, return,
  opposite, ruck, zuruck, ruckwarts, ruckrichtung, gegenrichtung, retour, invers[aeo], vuelta, terug`);
export const PER_LANE =
  /\b(?:per|pro|je|par|por) (?:lane|spur|fahrstreifen|voie|carril)\b|\b(?:h|hr|hour) (?:lane|ln)\b|\blane cap|\b[pv]c?phpl\b/;
/** Headings of a number of lanes, cables or the like, side by side. */
export const LANES = exactly(`(?:(?:n|no|num|number|nb|anzahl|nombre) (?:of |de )?)?(?:n?lanes|(?:fahr)?spuren|voies),
  lane count, fahrstreifen, carriles, corsie, rijstroken, (?:num )?parallel, circuits`);

export const ONE_WAY = saying(`one ?way, einbahn(?:stra(?:ss|ß)e)?, sens unique, sentido unico, senso unico,
  mao unica, eenrichting(?:sverkeer)?, unidirectional, jednokierunkowa`);
export const TWO_WAY = saying(`(?:two|2) ?way, both (?:ways|directions), bi ?dir(?:ectional|ektional|eccional)?,
  bidirectionnel(?:le)?, beidseitig, beide richtungen, double sens, doble sentido, doppio senso, mao dupla`);
export const DIRECTED = saying("directed, gerichtet, orientee?, dirigid[oa], orientato, gericht");
export const UNDIRECTED = saying("undirected, mutual, symmetric, ungerichtet, non orientee?, no dirigid[oa]");
/** Headings of a column of directions, which do not tell what a yes or a no would mean. */
export const DIRECTION = saying(`(?:travel |traffic |flow )?dir(?:ection(?:ality)?)?(?: flag)?, traf ?dir,
  (?:fahrt)?richtung, sens, sentido, senso, direccion, richting`);
/** Signs that are a direction in any column. */
export const ARROWS: [Direction, RegExp][] = [
  ["forward", /^(?:--?>|=>|→)$/],
  ["backward", /^(?:<--?|<=|←)$/],
  ["both", /^(?:--|<--?>|<=>|↔)$/],
];
/** Words that are a direction only under a heading that speaks of direction. */
export const DIRECTION_WORDS: [Direction, RegExp][] = [
  ["forward", exactly("forwards?, fwd, unique, unico, f, ft, ab, with, hin, vorwarts, direct")],
  ["backward", exactly("backwards?, bwd, reversed?, t, tf, ba, against, ruck, ruckwarts, inverse")],
  ["both", exactly("both, b, reversible, alternating, beide, double, les deux, ambos, doble")],
];

/** Headings under which a no may take an arc out of the network, and those under which a yes may. */
export const IN_USE = saying(`in (?:service|use|operation|betrieb|bedrijf|servizio), en servi(?:ce|cio), active?,
  enabled?, available, operational, open, usable, passable, aktiv, offen, actif, ouverte?, activ[oa], attiv[oa]`);
export const OUT_OF_USE = saying(`closed, blocked, disabled, inactive, out of (?:service|use|order), removed, deleted,
  abandoned, disused, decommissioned, retired, planned, proposed, (?:under )?construction, offline, down, failed, broken,
  gesperrt, geschlossen, inaktiv, au(?:ss|ß)er betrieb, stillgelegt, geplant, fermee?, hors service, cerrad[oa],
  inactiv[oa], fuera de servicio, chius[oa], fechad[oa], gesloten`);
export const STATUS = anywhere("status, state, zustand, etat, statut, estado, stato, toestand");

const ROAD_WORDS = "street, road, stra(?:ss|ß)e, strassenname, straßenname, rue, calle, rua, strada, straat, ulica";
const NAME_WORDS = "name, nom, nombre, nome, naam, nazwa, bezeichnung, название, 名称";

/** Headings of a road's name, the surest first. */
export const ROAD_NAME = [
  exactly(`${ROAD_WORDS}, (?:street|road|st|rd|full) ?name`),
  exactly(`${NAME_WORDS}, (?:link|edge|arc|line|pipe|route|segment) name`),
  exactly("label, ref, route"),
];
export const OF_ROADS = anywhere(`${ROAD_WORDS}, highway, lanes, maxspeed, speed limit`);

/** Headings of what identifies, describes, measures or draws an arc, and cannot change where it leads. */
export const DESCRIPTIVE = [
  /(?:^| )(?:id|osmid|fid|gid|uid|uuid|objectid|key|index|code|ref|no|nr|number)$/,
  exactly("link, edge, arc, line, pipe, route, segment, b, power, alpha, beta, access, service, junction"),
  anywhere(`${NAME_WORDS}, ${ROAD_WORDS}, label, notes?, comments?, remarks?, description, bemerkung, kommentar, type,
    typ, tipo, kind, class, category, highway, surface, material, owner, operator, relation,
    interaction, colou?r, farbe, graphics, style, geometry, wkt, x, y, lat, lon, latitude, longitude`),
  anywhere(`length, leng?, dist, distance, km, miles, lange, laenge, longueur, longitud, lunghezza, lengte, time, zeit,
    minutes, duration, delay, latency, speed, maxspeed, cost, kosten, cout, costo, toll, price, weight, year, age,
    diameter, width, height, maxheight, grade, slope, elevation, bearing, area, population, flow, volume`),
];
/** Headings under which even a yes or a no only describes an arc. */
export const DESCRIPTIVE_FLAG = anywhere("bridge, tunnel, toll, lit, paved, selected, reversed, access, graphics");
/** Words that give a heading a say in the network, whatever else is in it. */
export const TELLING = anywhere("closed, closure, blocked, gesperrt, one ?way, two ?way, direction, status, state");
