// The editor's highlighting. The server alone reads a model; this only colours it.

const NUMBER = {token: 'constant.numeric', regex: /#\d+|(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?/};

/** @type {(mode: import('ace-builds').Ace.SyntaxMode, rules: object) => import('ace-builds').Ace.SyntaxMode} */
function withRules(mode, rules) {
  const {TextHighlightRules} = ace.require('ace/mode/text_highlight_rules');
  class HighlightRules extends TextHighlightRules {
    $rules = rules;
  }
  return Object.assign(mode, {HighlightRules});
}

export const deckMode = () => withRules(Object.assign(new (ace.require('ace/mode/text').Mode)(), {lineCommentStart: "'"}), {start: [
  {token: 'comment', regex: /^\s*(?:[cC][mMeE]|[#;*]|\/\/).*$|(?:['!]|#(?!\d)).*$/},
  {token: 'keyword', regex: /^\s*[A-Za-z][A-Za-z0]/},
  NUMBER,
  {token: 'variable', regex: /[A-Za-z_]\w*/},
]});

/** YAML's indenting and comments, with rules that see keys and numbers inside brackets and expressions too. */
export const caseMode = () => withRules(new (ace.require('ace/mode/yaml').Mode)(), {start: [
  {token: 'comment', regex: /(?:^|\s)#.*$/},
  {token: ['keyword', 'string'], regex: /(^title)(:.*$)/},
  {token: 'keyword', regex: /(?:[\w$]+|"[\w$]+")(?=:(?:\s|$))/},
  {token: 'string', regex: /"(?:[^"\\]|\\.)*"|'[^']*'/},
  NUMBER,
  {token: 'text', regex: /[A-Za-z_]\w*/},
  {token: 'paren.lparen', regex: /[[({]/},
  {token: 'paren.rparen', regex: /[\])}]/},
]});
