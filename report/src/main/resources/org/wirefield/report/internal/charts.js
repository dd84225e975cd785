// The 2D figures, each as the ECharts option that draws it.
/** @import {Box, Chart, Option} from './types.js' */
import {fieldMap} from './field-map.js';
import {plot} from './plot.js';
import {polar} from './polar.js';
import {smith} from './smith.js';
import {sphereMap} from './sphere-map.js';

/** @type {(figure: Chart, box: Box) => Option} */
export function chartOption(figure, box) {
  switch (figure.kind) {
    case 'plot': return plot(figure, box);
    case 'polar': return polar(figure, box);
    case 'smith': return smith(figure, box);
    case 'map': return sphereMap(figure, box);
    case 'field': return fieldMap(figure, box);
  }
}
