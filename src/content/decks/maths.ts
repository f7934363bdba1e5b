const FORMULA = /\\\((.+?)\\\)|\\\[(.+?)\\\]|\[\$\$?\](.+?)\[\/\$\$?\]|\[latex\](.+?)\[\/latex\]/gs;

const SYMBOLS = new Map(
  `alpha α,beta β,gamma γ,delta δ,epsilon ε,theta θ,lambda λ,mu μ,pi π,rho ρ,sigma σ,tau τ,phi φ,omega ω,Delta Δ,Sigma Σ,Omega Ω,times ×,cdot ·,div ÷,pm ±,le ≤,leq ≤,ge ≥,geq ≥,ne ≠,neq ≠,approx ≈,infty ∞,to →,rightarrow →,Rightarrow ⇒,sum ∑,prod ∏,int ∫,sqrt √,partial ∂,in ∈,subset ⊂,cup ∪,cap ∩,forall ∀,exists ∃,ldots …,dots …`
    .split(',')
    .map((pair) => pair.split(' ') as [string, string]),
);

const grouped = (term: string): string => (/^\\?\w+$/.test(term) ? term : `(${term})`);

function plainFormula(tex: string): string {
  return tex
    .replace(/\\(?:text\w*|math\w+|operatorname|ce)\{([^{}]*)\}/g, '$1')
    .replace(/([_^]|\\sqrt)\{([^{}]*)\}/g, (_, sign: string, term: string) =>
      sign === '\\sqrt' ? `√${grouped(term)}` : sign + grouped(term),
    )
    .replace(
      /\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g,
      (_, top: string, bottom: string) => `${grouped(top)}/${grouped(bottom)}`,
    )
    .replace(/\\(?:left|right|displaystyle|q?quad)\b|\\[,;! \\]|\$/g, ' ')
    .replace(/\\([a-zA-Z]+)/g, (_, name: string) => SYMBOLS.get(name) ?? name);
}

/** MathJax and LaTeX as one would type them in a chat: "\(\frac{a}{2} \le \pi\)" gives "a/2 ≤ π". */
export function plainMaths(text: string): string {
  return text.replace(FORMULA, (_, ...groups: (string | undefined)[]) => plainFormula(groups.find(Boolean) ?? ''));
}
