"""Writes trees.json: made-up Open-PSA models, with what SCRAM gives for them. Run: python3 test/references/trees.py"""
import json
import random
import subprocess
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

TIME = '<system-mission-time/>'


def term(tag, *operands):
    return f'<{tag}>' + ''.join(x if isinstance(x, str) else f'<float value="{x}"/>' for x in operands) + f'</{tag}>'


def events(names):
    return ''.join(f'<event name="{name}"/>' for name in names)


def model(gates, chances, more=''):
    body = ''.join(f'<define-gate name="{name}">{formula}</define-gate>' for name, formula in gates.items())
    body += ''.join(f'<define-basic-event name="{name}">{x}</define-basic-event>' for name, x in chances.items())
    return f'<opsa-mef><define-fault-tree name="t">{body}</define-fault-tree>{more}</opsa-mef>'


def single(expression):
    return model({'top': term('or', events('ab'))}, {'a': expression, 'b': '<float value="1e-9"/>'})


def random_tree(seed, kinds):
    chance = random.Random(seed)
    leaves = [f'e{index}' for index in range(24)]
    gates, unused = {}, []
    for index in range(22):
        kind = chance.choice(kinds)
        count = {'not': 1, 'xor': 2, 'atleast': 4}.get(kind, 3)
        members = [unused.pop(0)] if len(unused) > 3 else []
        members += chance.sample([x for x in leaves + list(gates) if x not in members], count - len(members))
        unused = [name for name in unused if name not in members] + [f'g{index}']
        gates[f'g{index}'] = term(kind, events(members)).replace('<atleast>', '<atleast min="2">')
    gates['top'] = term('atleast', events(unused + leaves[:1])).replace('<atleast>', '<atleast min="2">')
    return model(gates, {name: f'<float value="{chance.uniform(0.01, 0.3):.2f}"/>' for name in leaves})


def common_cause(kind, first, factors):
    members = ''.join(f'<basic-event name="{name}"/>' for name in 'abcd')
    listed = ''.join(f'<factor level="{first + at}"><float value="{x}"/></factor>' for at, x in enumerate(factors))
    body = term('members', members) + term('distribution', term('exponential', 1e-4, TIME)) + term('factors', listed)
    group = f'<define-CCF-group name="pumps" model="{kind}">{body}</define-CCF-group>'
    return model({'top': f'<atleast min="3">{events("abcd")}</atleast>'}, {}, group)


def deviate(tag, *operands):
    return single(term('exponential', term('mul', 1e-4, term(tag, *operands)), TIME))


MODELS = {
    **{f'coherent {seed}': (random_tree(seed, ['and', 'or', 'or', 'atleast']), 1) for seed in range(3)},
    **{f'negated {seed}': (random_tree(seed, ['and', 'and', 'or', 'or', 'atleast', 'not', 'xor']), 1) for seed in range(4)},
    'beta factor': (common_cause('beta-factor', 4, [0.1]), 1000),
    'Greek letters': (common_cause('MGL', 2, [0.1, 0.2, 0.3]), 1000),
    'alpha factors': (common_cause('alpha-factor', 1, [0.9, 0.05, 0.03, 0.02]), 1000),
    'phi factors': (common_cause('phi-factor', 1, [0.9, 0.05, 0.03, 0.02]), 1000),
    'GLM': (single(term('GLM', 0.01, 1e-3, 0.02, TIME)), 60),
    'Weibull': (single(term('Weibull', 900, 2.5, 100, TIME)), 600),
    'arithmetic': (single(term('div', term('sub', term('pow', 2, 3), term('log', 50), 1), term('max', 9, 20))), 50),
    'condition': (single(term('switch', term('case', term('lt', TIME, 10), 0.5), term('case', term('gt', TIME, 20), 0.2), 0.1)), 50),
    'test, when due': (single(term('periodic-test', 1e-3, 100, 30, TIME)), 330),
    'test with repair': (single(term('periodic-test', 1e-3, 0.02, 100, 30, TIME)), 770),
    **{
        f'full test at {time}, x = {serves}': (single(term('periodic-test', 1e-3, 4e-3, 0.05, 100, 30, 0.01, 8, serves, 0.9, 0.02, TIME)), time)
        for time, serves in [(20, 1), (34, 1), (100, 1), (734, 1), (734, 0), (790, 1)]
    },
    'uniform deviate': (deviate('uniform-deviate', 1, 3), 1000),
    'normal deviate': (deviate('normal-deviate', 2, 0.3), 1000),
    'lognormal deviate': (deviate('lognormal-deviate', 2, 3, 0.95), 1000),
    'lognormal deviate by its logarithm': (deviate('lognormal-deviate', 0.5, 0.6), 1000),
    'gamma deviate': (deviate('gamma-deviate', 0.8, 2), 1000),
    'beta deviate': (deviate('beta-deviate', 2, 5), 1000),
}


def solved(xml, time):
    with tempfile.NamedTemporaryFile('w', suffix='.xml') as file:
        file.write(xml)
        file.flush()
        flags = f'--probability 1 --importance 1 --ccf 1 --mission-time {time} --limit-order 30'.split()
        if 'deviate' in xml:
            flags += '--uncertainty 1 --num-trials 200000 --seed 1'.split()
        report = ElementTree.fromstring(subprocess.run(['scram', file.name, *flags], check=True, stdout=subprocess.PIPE).stdout)
    products = report.find('.//sum-of-products')
    result = {'xml': xml, 'time': time, 'probability': float(products.get('probability'))}
    if xml.count('define-gate name') > 1:
        result['cutSets'] = int(products.get('products'))
        rows = report.findall('.//importance/basic-event')
        result['importance'] = {row.get('name'): [float(row.get(key)) for key in ['MIF', 'CIF', 'RAW', 'RRW']] for row in rows}
    if 'deviate' in xml:
        result['mean'] = float(report.find('.//measure/mean').get('value'))
        result['sd'] = float(report.find('.//measure/standard-deviation').get('value'))
    return result


results = {name: solved(*given) for name, given in MODELS.items()}
Path(__file__).with_suffix('.json').write_text(json.dumps(results) + '\n')
