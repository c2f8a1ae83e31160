# Runs the Python of UltiSnips snippets, in the namespace where coc-snippets keeps its classes and the global code of
# snippet files. src/features/snippets/python.ts describes the requests.

_cocoon_contexts = {}


def _cocoon_snippet(text):
    import json, os, random, re, string, textwrap, vim

    request = json.loads(text)
    names = globals()
    if 'coc_ultisnips_dict' not in names:
        return json.dumps({'error': 'it needs the extension coc-snippets'})
    classes = names['coc_ultisnips_dict']
    names.update(os=os, random=random, re=re, string=string, vim=vim)

    def run(source):
        exec(textwrap.dedent(source.lstrip(' ')), names)

    def context():
        # It is about the place before the expansion, so it is evaluated once.
        if request['id'] not in _cocoon_contexts:
            for old in list(_cocoon_contexts)[:-100]:
                del _cocoon_contexts[old]
            names['snip'] = classes['ContextSnippet']()
            _cocoon_contexts[request['id']] = eval(request.get('context') or 'None', names)
        return _cocoon_contexts[request['id']]

    def blocks(place, indent, sources, outputs, stops):
        snip = classes['SnippetUtil'](indent, place[:2], place[2:], names['context'])
        names.update(t=Texts(stops), path=vim.eval("expand('%')"), fn=vim.eval("expand('%:t')"))
        for source, output in zip(sources, outputs):
            snip._reset(output)
            names.update(snip=snip, cur=output, res=output)
            run(source)
            yield str(snip.rv if snip._rv_changed else names['res'])

    def action(kind, source, arguments):
        snip = names['snip'] = classes[kind](*arguments)
        snip.context = names['context']
        run(source)
        if kind == 'PreExpandContext':
            return snip.getResult()
        if snip.cursor.is_set():
            vim.command('call cursor(%d, %d)' % (snip.cursor[0] + 1, snip.cursor[1] + 1))

    class Texts:
        def __init__(self, stops):
            self.stops = stops

        def __getitem__(self, index):
            if isinstance(index, slice):
                return [self[each] for each in range(max(map(int, self.stops), default=0) + 1)][index]
            return self.stops.get(str(index), '')

    try:
        names['context'] = context()
        if request.get('regex'):
            names['match'] = re.compile(request['regex']).search(request['line'], request['trigger'])
        result = list(blocks(**request['blocks'])) if 'blocks' in request else action(**request['action'])
        return json.dumps({'result': result})
    except Exception as error:
        return json.dumps({'error': '%s: %s' % (type(error).__name__, error)})
