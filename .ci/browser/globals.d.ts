// The two libraries that the pages load as plain scripts.
declare const echarts: typeof import('echarts');
declare const ace: typeof import('ace-builds');
