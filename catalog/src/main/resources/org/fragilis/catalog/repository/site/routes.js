// Chooses the view from the address: #catalog=NAME[&version=1.2.0][&id=ID], or #catalog=NAME&view=history.
"use strict";

/** The list of catalogs is the one data file that changes, so it must not come from the browser's cache. */
const CATALOGS = "catalogs.js?" + Date.now();

function catalogsView(catalogs) {
  return [
    element("h1", {}, "Fragility catalogs"),
    pagedList(catalogs, ({ name, description, versions }) => {
      const latest = versions[versions.length - 1];
      return [
        link(`${name} ${latest.version}`, { catalog: name }),
        element("div", { class: "text" }, description),
        element("div", { class: "quiet" }, counted(latest.typologies, "typology", "typologies"), ", ",
          link(counted(versions.length, "version", "versions"), { catalog: name, view: "history" })),
      ];
    }),
  ];
}

function required(found, what) {
  if (!found) throw new Error(`There is no ${what}.`);
  return found;
}

/** The content for an address; links to the pages above it are added to the trail. */
async function viewOf(place, trail) {
  const catalogs = await load(CATALOGS);
  if (!place.has("catalog")) return catalogsView(catalogs);
  const catalog = required(catalogs.find(({ name }) => name === place.get("catalog")), `catalog ${place.get("catalog")}`);
  const latest = catalog.versions[catalog.versions.length - 1];
  const wanted = place.get("version") ?? latest.version;
  const release = required(catalog.versions.find(({ version }) => version === wanted), `version ${wanted} of ${catalog.name}`);
  trail.push(link(`${catalog.name} ${wanted}`, { catalog: catalog.name, version: wanted }));
  if (place.get("view") === "history") return historyView(catalog);
  const summary = await load(release.data + "summary.js");
  const outdated = release !== latest
    && element("p", { class: "notice" }, `This is version ${wanted}; the latest is `, link(latest.version, { catalog: catalog.name }), ".");
  if (!place.has("id")) return [outdated, searchView(catalog, release, summary, place)];
  const position = summary.typologies.findIndex(({ id }) => id === place.get("id"));
  required(position >= 0, `typology ${place.get("id")} in ${catalog.name} ${wanted}`);
  const part = await load(`${release.data}part-${Math.floor(position / summary.partSize)}.js`);
  return [outdated, typologyView(catalog, release, summary, part[position % summary.partSize])];
}

let lastRequest = 0;

async function showPage() {
  const request = ++lastRequest;
  const trail = [link("Fragility catalogs", {})];
  const content = await viewOf(new URLSearchParams(location.hash.slice(1)), trail)
    .catch((error) => [element("h1", {}, "Not found"), element("p", { class: "notice" }, error.message)]);
  // A slow load must not replace a page that the reader has asked for since.
  if (request !== lastRequest) return;
  const view = document.getElementById("view");
  view.replaceChildren(element("div", {}, content));
  document.getElementById("trail").replaceChildren(...trail);
  document.title = view.querySelector("h1").textContent;
  view.focus({ preventScroll: true });
  scrollTo(0, 0);
}

addEventListener("hashchange", showPage);
showPage();
