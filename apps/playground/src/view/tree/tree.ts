import { group } from "d3-array";
import { html, nothing, type SVGTemplateResult, svg } from "lit-html";
import type { DrawnNode, TreeDrawing } from "../../pictures.ts";
import { scroller, tone, type View } from "../parts.ts";
import { type Layout, layOut, SLANT } from "./layout.ts";

function toneOf(node: DrawnNode): string {
  return node.move ? tone(node.move.player) : "nature";
}

function edges({ nodes }: TreeDrawing, { x, y }: Layout): SVGTemplateResult[] {
  const isReached: boolean[] = [];
  return nodes.flatMap(({ parent, action, probability, isCut }, k) => {
    isReached[k] = parent === undefined || (isReached[parent] && probability?.value !== 0);
    if (parent === undefined) return [];
    const bend = x[parent] + SLANT;
    const use = probability?.value ? (isReached[k] ? "played" : "planned") : isCut ? "cut" : "unused";
    const weight = nodes[parent].move ? 1.25 + 3 * (probability?.value ?? 0) : 1.5;
    return svg`<g class="edge ${toneOf(nodes[parent])}" data-use=${use}>
      <path d="M${x[parent]} ${y[parent]}L${bend} ${y[k]}H${x[k]}" stroke-width=${weight}/>
      <text x=${bend + 3} y=${y[k] - 6}>${action}${probability ? ": " : ""}<tspan>${probability?.text}</tspan></text>
    </g>`;
  });
}

/** A set's nodes and the lines between them are one group, so that pointing at one shows them all. */
function nodeGroups({ nodes }: TreeDrawing, { x, y, links }: Layout): SVGTemplateResult[] {
  const line = ({ from, to, bow, isFar }: Layout["links"][number]): SVGTemplateResult => {
    const curve = `M${x[from]} ${y[from]}Q${(x[from] + x[to]) / 2 + bow} ${(y[from] + y[to]) / 2} ${x[to]} ${y[to]}`;
    return svg`<path class="set ${toneOf(nodes[from])}" ?data-far=${isFar} d=${curve}/>`;
  };
  return [...group(nodes.keys(), (k) => nodes[k].move?.set)].map(
    ([set, members]) => svg`<g data-set=${set ?? nothing}>
      ${links.filter(({ from }) => members.includes(from)).map(line)} ${members.map((k) => nodeView(nodes[k], x[k], y[k]))}
    </g>`,
  );
}

function nodeView(node: DrawnNode, x: number, y: number): SVGTemplateResult {
  const { payoffs, label, isCut, move } = node;
  if (isCut) return svg`<text class="nature" x=${x + 6} y=${y} dy="0.35em">${label}</text>`;
  if (payoffs) {
    const parts = payoffs.map(
      (text, player) => svg`${player > 0 ? ", " : ""}<tspan class=${tone(player)}>${text}</tspan>`,
    );
    return svg`<text class="leaf" x=${x + 6} y=${y} dy="0.35em">${parts}</text>`;
  }
  return svg`<g class="node ${toneOf(node)}" transform="translate(${x} ${y})">
    ${move ? svg`<circle r="7"/>` : svg`<rect x="-6" y="-6" width="12" height="12"/>`}
    <text x="-11" y=${node.parent === undefined ? 4 : 16}>${label}</text>
  </g>`;
}

export function tree(drawing: TreeDrawing): View {
  const { nodes, players } = drawing;
  const layout = layOut(drawing);
  const { width, height, links } = layout;
  const picture = html`<svg class="tree" viewBox="0 0 ${width} ${height}" .style=${`--width: ${width}`} role="img"
    aria-label="The tree, from left to right. The answer's tables hold its probabilities">
    ${edges(drawing, layout)} ${nodeGroups(drawing, layout)}
  </svg>`;
  return html`<section class="card stack problem" aria-label="Problem">
    ${scroller("The tree", picture)}
    <ul class="key">
      <li>Payoffs: ${players.map((name, k) => html`${k > 0 ? ", " : ""}<bdi class=${tone(k)}>${name}</bdi>`)}</li>
      <li>A thicker line is played more often, and a pale one is never reached</li>
      ${links.length > 0 ? html`<li><span class="swatch dashes"></span> one information set, whose nodes have the same label. Point at one to see the others</li>` : nothing}
      ${nodes.some(({ isCut }) => isCut) ? html`<li>Only the top of this large tree is drawn</li>` : nothing}
    </ul>
  </section>`;
}
