// A classic script, since browsers run no module from file://, which is why the page would otherwise stay empty.

if (location.protocol === "file:") {
  const note = document.createElement("main");
  note.style.cssText = "max-width:38rem;margin:3rem auto;padding:0 1rem;line-height:1.5";
  for (const [tag, text] of [
    ["h1", "This copy of Larkspur needs a web server"],
    ["p", "Browsers do not run this page straight from a folder. Put the folder on any static host."],
    [
      "p",
      "To use it here, run “python3 -m http.server --bind 127.0.0.1” in the folder and open http://127.0.0.1:8000/.",
    ],
    ["p", "Or open the single file larkspur.html, which needs no server. “./build.sh package” writes it to release/."],
  ]) {
    note.appendChild(document.createElement(tag)).textContent = text;
  }
  document.body.replaceChildren(note);
}
