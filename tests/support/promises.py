"""The promise that a change hides nothing from its own check."""

from collections import Counter

from studygate.rules.library import load_rules


def assert_change_equals_whole(before, after, change):
    """`before` and `after` are checks of whole packages; `change` checks the step between them."""
    assert not [item for report in (after, change) for item in report.unchecked if item.rule]
    of_missing_files = {rule_id for rule in load_rules() if rule.absence for rule_id in rule.ids}
    new = _counted(after) - _counted(before)
    missed = [finding for finding in new - _counted(change) if finding[0] not in of_missing_files]
    assert missed == []
    assert list(_counted(change, located=True) - _counted(after, located=True)) == []


def _counted(report, *, located=False):
    return Counter(
        (f.rule, f.package, f.dataset, f.severity, f.variables, f.values, f.keys)
        + ((f.record, f.line) if located else ())
        for f in report.findings
    )
