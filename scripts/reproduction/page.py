"""The page, which needs no network and no script."""
from collections.abc import Sequence
from html import escape

from .item import DIFFERS, RECONSTRUCTION, REPRODUCED, Item, Paper

MARK = "<!-- Made by stagecraft's scripts/reproduce -->"
STYLE = """
h3 { margin-top: 2rem; font-size: 1.15rem; }
.figures { grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr)); gap: 0.5rem; }
.threes { grid-template-columns: repeat(auto-fill, minmax(min(22rem, 100%), 1fr)); }
pre { padding: 0.5rem; font-size: 0.8rem; white-space: pre-wrap; background: #f4f4f4; }
.claims td:first-child { width: 10rem; padding-left: 0; font-weight: bold; }
.claims td:nth-child(2) { width: 35%; }
.claims { width: 100%; }
.reproduced { color: #00694d; }
.differs { color: #b03a00; }
.reconstruction { color: #555; }
"""
KEY = f"""<p>Everything here was computed by the commands shown, in a checkout with <code>stagecraft</code> on the
path. Each published claim has a verdict:</p>
<ul><li><b>{REPRODUCED}</b>: the computed result bears it out; a number, within a unit of its last printed digit.</li>
<li><b>{DIFFERS}</b>: it does not, by the amount and for the reason given.</li>
<li><b>{RECONSTRUCTION}</b>: the paper leaves a setting open, or shows only a plot, which has not been laid over
ours.</li></ul>
<p>c = |a|Δt/h is the Courant number, d = νΔt/h² the diffusion number, and Pe = c/d. The scheme Rnm is called
pade-n-m in the legends. An error is the largest at a node, unless it says otherwise.</p>"""


def table(rows: Sequence[Sequence[object]]) -> str:
    def row(cells: Sequence[object], is_head: bool) -> str:
        tags = ["th" if is_head or k == 0 else "td" for k in range(len(cells))]
        return "<tr>" + "".join(f"<{tag}>{escape(str(cell))}</{tag}>" for tag, cell in zip(tags, cells)) + "</tr>"
    body = "\n".join(row(cells, k == 0) for k, cells in enumerate(rows))
    return f'<div class="wide"><table>{body}</table></div>'


def anchor(paper: Paper, item: Item) -> str:
    name = item.heading if item.heading[-1].isdigit() else f"{paper.name} {item.heading}"
    return "".join(letter if letter.isalnum() else "-" for letter in name.lower())


def item_html(paper: Paper, item: Item) -> str:
    parts = [f'<h3 id="{anchor(paper, item)}">{escape(item.heading)}</h3>', f"<p>{escape(item.subject)}</p>"]
    if item.figures:
        figures = "".join(f"<figure>{svg}</figure>" for svg in item.figures)
        parts.append(f'<div class="figures{" threes" if len(item.figures) % 4 else ""}">{figures}</div>')
    parts += [table(rows) for rows in item.tables]
    parts.append('<div class="wide"><table class="claims"><tr><th>verdict</th><th>published</th><th>found</th></tr>')
    parts += [f'<tr><td class="{claim.verdict.split()[-1]}">{claim.verdict}</td><td>{escape(claim.published)}</td>'
              f"<td>{escape(claim.found)}</td></tr>" for claim in item.claims]
    parts.append("</table></div>")
    commands = "<pre>" + escape("\n".join([f"$ {command}" for command in item.commands] + item.warnings)) + "</pre>"
    is_long = len(item.commands) + len(item.warnings) > 4
    parts.append(f"<details><summary>{len(item.commands)} command{'s' * (len(item.commands) > 1)}</summary>"
                 f"{commands}</details>" if is_long else commands)
    return "\n".join(parts)


def html_page(papers: Sequence[Paper], report_style: str) -> str:
    verdicts = [REPRODUCED, DIFFERS, RECONSTRUCTION]
    counts: list[Sequence[object]] = [["paper", *verdicts]]
    body = []
    for paper in papers:
        claims = [claim.verdict for item in paper.items for claim in item.claims]
        counts.append([paper.name, *map(claims.count, verdicts)])
        links = "\n".join(f'<a href="#{anchor(paper, item)}">{escape(item.heading)}</a>' for item in paper.items)
        body += [f"<h2>{escape(paper.title)}</h2>", f"<nav>{links}</nav>"]
        body += [item_html(paper, item) for item in paper.items]
    title = "Five papers, computed afresh"
    return "\n".join([
        "<!DOCTYPE html>", MARK, '<html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{title}</title><style>{report_style}{STYLE}</style></head><body><h1>{title}</h1>",
        KEY, table(counts), *body, "</body></html>\n"])
