"""The words that rules are written in. docs/writing-rules.md is the guide to them."""

from studygate.model.dataset import Dataset
from studygate.model.header import Stored
from studygate.model.text import Text
from studygate.rules.vocabulary.conditions import Condition, above, below, blank, condition, equals, filled, same, satisfies
from studygate.rules.vocabulary.dates import after, before, compare_dates, days
from studygate.rules.vocabulary.frame import Frame, frames
from studygate.rules.vocabulary.group_shapes import consistent, found_in, unique
from studygate.rules.vocabulary.presence_shapes import dataset_required, forbidden, present
from studygate.rules.vocabulary.reads import DEFINE, FILES, HEADERS, NAMESAKES, PARENT, SUPPLEMENT
from studygate.rules.vocabulary.record_shapes import empty, expect, max_length, never, ordered, pattern, required
from studygate.rules.vocabulary.registry import Options, Unit, Wording, define_rule, file_rule, package_rule, register, rule, subject, worded
from studygate.rules.vocabulary.results import Flagged, Place, Results
from studygate.rules.vocabulary.scope import ADSL, ASSOCIATED_PERSONS, BDS, EVENTS, EVERY_DATASET, FINDINGS, GENERAL, INTERVENTIONS, OCCDS, SUPPQUAL, TRIAL_DESIGN, Scope, classes, domains, having
from studygate.rules.vocabulary.shapes import shape
from studygate.rules.vocabulary.study import Study

__all__ = ['Dataset', 'Stored', 'Text', 'Condition', 'above', 'below', 'blank', 'condition', 'equals', 'filled', 'same', 'satisfies', 'after', 'before', 'compare_dates', 'days', 'Frame', 'frames', 'consistent', 'found_in', 'unique', 'dataset_required', 'forbidden', 'present', 'DEFINE', 'FILES', 'HEADERS', 'NAMESAKES', 'PARENT', 'SUPPLEMENT', 'empty', 'expect', 'max_length', 'never', 'ordered', 'pattern', 'required', 'Options', 'Unit', 'Wording', 'define_rule', 'file_rule', 'package_rule', 'register', 'rule', 'subject', 'worded', 'Flagged', 'Place', 'Results', 'ADSL', 'ASSOCIATED_PERSONS', 'BDS', 'EVENTS', 'EVERY_DATASET', 'FINDINGS', 'GENERAL', 'INTERVENTIONS', 'OCCDS', 'SUPPQUAL', 'TRIAL_DESIGN', 'Scope', 'classes', 'domains', 'having', 'shape', 'Study']
