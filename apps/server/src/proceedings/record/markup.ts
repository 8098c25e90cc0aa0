import { html } from "hono/html";

/** What `html` makes. It escapes every string that is put into it. */
export type Markup = ReturnType<typeof html>;
type Cell = string | number | Markup | null | undefined;

export const list = (items: Cell[]) => html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;

/** The first cell of each row is its heading. Columns from `figuresFrom` on are set flush right. */
export function table(heads: Cell[], rows: Cell[][], figuresFrom = heads.length): Markup {
  const kind = (column: number) => (column >= figuresFrom ? "figure" : "text");
  const cellOf = (cell: Cell, column: number) =>
    column === 0 ? html`<th scope="row">${cell}</th>` : html`<td class="${kind(column)}">${cell}</td>`;
  return html`<div class="table" tabindex="0"><table>
    <thead><tr>${heads.map((head, column) => html`<th scope="col" class="${kind(column)}">${head}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map(cellOf)}</tr>`)}</tbody>
  </table></div>`;
}

export const STYLE = `
body { max-width: 52rem; margin: 0 auto; padding: 2.5rem 1rem; color: #1f2328; font: 1rem/1.5 Georgia, serif; overflow-wrap: break-word }
h1 { margin: .2rem 0; font-size: 2.1rem; line-height: 1.15 }
h2 { margin: 2.6rem 0 .6rem; padding-top: .6rem; border-top: 2px solid; font-size: 1.4rem }
h3 { margin: 1.4rem 0 .3rem; font-size: 1.05rem }
h2, h3 { break-after: avoid }
p, ul { margin: .4rem 0 }
small, table, figcaption { font: .8rem/1.4 system-ui, sans-serif }
small { color: #565b63 }
.typed, td.text { white-space: pre-wrap; overflow-wrap: anywhere }
.table { margin: .8rem 0; overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .3rem .5rem; border-bottom: 1px solid #dedbd2; text-align: left; vertical-align: top }
thead th { border-color: #1f2328; vertical-align: bottom }
tbody th { min-width: 3rem; font-weight: 500 }
td.text { min-width: 7rem }
.figure { text-align: right }
svg { display: block; max-width: 100%; height: auto; margin: auto }
article { display: grid; grid-template-columns: minmax(6rem, 1fr) 3fr; align-items: start; gap: 1.2rem; margin: 1rem 0 }
article h3 { margin-top: 0 }
article, tr, svg, .plan { break-inside: avoid }
@page { margin: 18mm }
@media print { body { padding: 0; font-size: 10.5pt } .table { overflow: visible } .plan svg { max-height: 115mm } }
`;
