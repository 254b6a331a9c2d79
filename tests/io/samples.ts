/** The text files in data/, imported so that tests need no permission. */
import hospitalsTxt from "../../data/hospitals.txt" with { type: "text" };
import layersMax from "../../data/layers.max" with { type: "text" };
import linksTxt from "../../data/links.txt" with { type: "text" };
import marketJson from "../../data/market.json" with { type: "text" };
import marriageTxt from "../../data/marriage.txt" with { type: "text" };
import pipesCsv from "../../data/pipes.csv" with { type: "text" };
import pipesNodesCsv from "../../data/pipes_nodes.csv" with { type: "text" };
import projectScoresCsv from "../../data/project_scores.csv" with { type: "text" };
import projectsCsv from "../../data/projects.csv" with { type: "text" };
import ranksCsv from "../../data/ranks.csv" with { type: "text" };
import ringGexf from "../../data/ring.gexf" with { type: "text" };
import ringGml from "../../data/ring.gml" with { type: "text" };
import ringGraphml from "../../data/ring.graphml" with { type: "text" };
import ringJson from "../../data/ring.json" with { type: "text" };
import ringMtx from "../../data/ring.mtx" with { type: "text" };
import ringNet from "../../data/ring.net" with { type: "text" };
import roadsTntp from "../../data/roads.tntp" with { type: "text" };
import seatsCsv from "../../data/seats.csv" with { type: "text" };
import studentScoresCsv from "../../data/student_scores.csv" with { type: "text" };
import studentsCsv from "../../data/students.csv" with { type: "text" };
import townGeojson from "../../data/town.geojson" with { type: "text" };
import townWestGeojson from "../../data/town_west.geojson" with { type: "text" };

export const samples = {
  "hospitals.txt": hospitalsTxt,
  "layers.max": layersMax,
  "links.txt": linksTxt,
  "market.json": marketJson,
  "marriage.txt": marriageTxt,
  "pipes.csv": pipesCsv,
  "pipes_nodes.csv": pipesNodesCsv,
  "project_scores.csv": projectScoresCsv,
  "projects.csv": projectsCsv,
  "ranks.csv": ranksCsv,
  "ring.gexf": ringGexf,
  "ring.gml": ringGml,
  "ring.graphml": ringGraphml,
  "ring.json": ringJson,
  "ring.mtx": ringMtx,
  "ring.net": ringNet,
  "roads.tntp": roadsTntp,
  "seats.csv": seatsCsv,
  "student_scores.csv": studentScoresCsv,
  "students.csv": studentsCsv,
  "town.geojson": townGeojson,
  "town_west.geojson": townWestGeojson,
};
