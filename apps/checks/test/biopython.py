"""Prints, as JSON, what Biopython finds in each record of a GenBank or EMBL file."""
import json
import re
import sys
import warnings

from Bio import SeqIO
from Bio.SeqFeature import Location

warnings.simplefilter("ignore")


def reading(location, record):
    """The bases of a location, and the records that its other parts lie in."""
    if location is None:
        return None
    return "".join(part.ref or str(part.extract(record.seq)) for part in location.parts)


def open_ends(location):
    """Whether a location is partial where it starts and where it stops being read."""
    if location is None:
        return None
    first, last = location.parts[0], location.parts[-1]
    ends = first.end if first.strand == -1 else first.start, last.start if last.strand == -1 else last.end
    return [str(end)[0] in "<>" for end in ends]


def described(feature, record):
    qualifiers = dict(feature.qualifiers)
    for name in ("transl_except", "anticodon"):
        if name in qualifiers:
            places = [re.search(r"pos:(.*),aa", text.replace(" ", ""))[1] for text in qualifiers[name]]
            qualifiers[name] = [reading(Location.fromstring(place, len(record), True), record) for place in places]
    for name in ("rpt_unit_range", "tag_peptide"):
        qualifiers.pop(name, None)
    location = feature.location
    if feature.type == "source" and len(location.parts) == 1 and len(location) == len(record):
        return [feature.type, "whole", qualifiers]
    return [feature.type, reading(location, record), open_ends(location), qualifiers]


records = SeqIO.parse(sys.argv[1], sys.argv[2])
json.dump([[each.id, len(each), [described(feature, each) for feature in each.features]] for each in records], sys.stdout)
