// Visits the site as a reader does, and leaves what it saw in the page as "name value" lines.
"use strict";

const seen = [];
const find = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const see = (name, value) => seen.push(encodeURIComponent(name) + " " + encodeURIComponent(value));
addEventListener("error", (event) => see("fault", event.message));
addEventListener("securitypolicyviolation", (event) => see("fault", event.blockedURI));

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

async function visit(action) {
  const shown = find("#view > div");
  action();
  await until(() => find("#view > div") !== shown);
  if (document.body.scrollWidth > document.body.clientWidth) see("fault", "too wide: " + location.hash);
  if (find("#view script, #view img") || window.injected) see("fault", "markup from a catalog: " + location.hash);
}

const follow = (text) => visit(() => all("a").find((a) => a.textContent === text).click());
const go = (hash) => visit(() => { location.hash = hash; });

function enter(selector, value, event = "input") {
  find(selector).value = value;
  find(selector).dispatchEvent(new Event(event));
}

async function tour() {
  document.body.style.width = "320px";
  await until(() => find("h1"));
  await follow("mixed 1.1.0");
  see("description", find(".text").textContent);
  see("listed", all("#results li").length);
  enter("input[type=search]", "STOREYS 24");
  see("searched", find("#count").textContent);
  enter("select[name=material]", "steel", "change");
  see("filtered", all("#results li > a").map((a) => a.textContent));
  await follow("T241");
  see("opened", find("h1").textContent);
  await visit(() => history.back());
  see("returned", find("#count").textContent);

  await go("catalog=mixed");
  for (const id of all("#results li > a").slice(0, 4).map((a) => a.textContent)) {
    await go(new URLSearchParams({ catalog: "mixed", id }));
    for (const level of [0, 0.05, 0.11, 0.3, 0.77, 3]) {
      enter("#intensity", level);
      see(`${id} at ${level}`, all("#shares data").map((data) => data.value));
    }
    enter("#slider", 0.5);
    see(`${id} at 0.5`, all("#shares data").map((data) => data.value));
    see(`${id} page`, find("#view").textContent);
    see(`${id} drawn`, [all("polyline").length, all("polygon").length]);
    see(`${id} links`, all("#view a:not([download])").map((a) => a.href));
    see(`${id} csv`, decodeURIComponent(find("a[href^='data:text/csv']").href.split(",")[1]));
  }

  await go("catalog=mixed&view=history");
  await until(() => find("details .items"));
  see("history", find("#view").textContent);
  see("download", find("a[download]").getAttribute("href"));
  await follow("1.0.0");
  see("outdated", find(".notice").textContent);
  await go("catalog=mixed&id=absent");
  see("absent", find(".notice").textContent);
}

tour().catch((error) => see("fault", error.stack)).then(() => {
  document.body.textContent = ["", ...seen, ""].join("\n");
});
