"""Work out an enrichment again with scipy: check_enrichment.py NETWORK GAF OBO FOUND.

Each line of FOUND holds a set's members and then, after each tab, a term with its p and q.
"""

import gzip
import math
import sys
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path

from scipy.stats import false_discovery_control, hypergeom

ROOTS = {"GO:0003674", "GO:0005575", "GO:0008150"}

network, gaf, obo, found = sys.argv[1:]
lines = Path(network).read_text().splitlines()
nodes = {name for line in lines for name in line.split()[:2]}

parents, current = defaultdict(set), {}
with gzip.open(obo, "rt") as file:
    for words in map(str.split, file):
        match words:
            case ["id:", term]:
                pass
            case ["alt_id:", old]:
                current[old] = term
            case ["is_a:", parent, *_] | ["relationship:", "part_of", parent, *_]:
                parents[term].add(parent)


@cache
def lineage(term):
    return frozenset({term}).union(*map(lineage, parents[term]))


gene_terms, symbols = defaultdict(set), {}
by_symbol, by_synonym = defaultdict(set), defaultdict(set)
with gzip.open(gaf, "rt") as file:
    for row in (line.split("\t") for line in file if line[0] != "!"):
        if "NOT" not in row[3] and row[6] != "ND" and row[4] not in ROOTS:
            gene_terms[row[1]] |= lineage(current.get(row[4], row[4]))
        symbols[row[1]] = row[2]
        by_symbol[row[2].upper()].add(row[1])
        for synonym in row[10].upper().split("|"):
            by_synonym[synonym].add(row[1])

gene_of, terms = {}, defaultdict(set)
for node in nodes:
    genes = by_symbol[node.upper()] or by_synonym[node.upper()]
    if len({symbols[gene] for gene in genes}) == 1:
        for gene in filter(gene_terms.get, genes):
            gene_of[node] = symbols[gene]
            terms[symbols[gene]] |= gene_terms[gene]
holders = Counter(term for own in terms.values() for term in own)
tested = [term for term, count in holders.items() if count > 1]

compared, worst = 0, 0.0
for line in Path(found).read_text().splitlines():
    names, *cells = line.split("\t")
    members = {gene_of[name] for name in names.split() if name in gene_of}
    hits = Counter(term for member in members for term in terms[member])
    counts = {term: (hits[term] - 1, holders[term]) for term in tested}
    tails = {c: hypergeom.sf(c[0], len(terms), c[1], len(members)) for c in set(counts.values())}
    p = [min(1.0, tails[counts[term]]) for term in tested]
    theirs = dict(zip(tested, zip(p, false_discovery_control(p), strict=True), strict=True))
    implied = {up for term in hits for up in parents[term] if hits[up] == hits[term]}
    passed = {term for term in tested if theirs[term][1] <= 0.05 and hits[term] > 1}
    ours = {term: (float(p), float(q)) for term, p, q in map(str.split, cells)}
    assert ours.keys() == passed - implied, names
    for term, values in ours.items():
        for one, other in zip(values, theirs[term], strict=True):
            assert math.isclose(one, other, rel_tol=1e-8), (names, term, one, other)
            worst = max(worst, abs(one / other - 1))
        compared += 1
print(f"{compared} terms agree within {worst:.0e}; {len(terms)} genes, {len(tested)} tests")
