"""Can a reader tell whether they may use the instrument?"""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator

from prism_catalog.checks.fault import Fault, Subject
from prism_catalog.checks.quotes import Quotes, quoting_ids
from prism_catalog.model.finding import pointer_to
from prism_catalog.model.rights import PROPRIETARY, Permissions
from prism_catalog.records.borrow import completed
from prism_catalog.records.match import who_withholds

_CHOICES = "public, permission-required, licensed or unknown"
# A sentence in English, German, French or Spanish that both speaks of passing wording on and restricts something.
_PASSING_ON = re.compile(
    r"distribu|re-?publi|reproduc|reprodui|\bposted|\bposting|\bshared\b|\bcopied|\bbe published|internet|\bweb"
    r"|\bonline\b|weiterg|weiterver|verbreit|veröffentlich|vervielfält|diffus|difund|\bpublié|\bpublica(?:r|d)",
    re.I,
)
_RESTRICTING = re.compile(
    r"\b(?:not|cannot|no|never|only|prohibit\w*|forbid\w*|requires?|nicht|kein\w*|nur|verboten|untersagt|bedarf"
    r"|pas|interdit\w*|prohibid\w*)\b",
    re.I,
)
_HARMLESS = re.compile(
    r"\bno (?:\w+ )?(?:permission|fee|charge|cost)|(?:permission|fee) is not|not (?:require|need)"
    r"|keine? (?:Genehmigung|Erlaubnis)",
    re.I,
)


def clarity(subject: Subject) -> Iterator[Fault]:
    rights = subject.instrument.rights
    if rights.status == "restricted" and (rights.doubtful or rights.access not in ("", "unknown")):
        message = (
            "The access class, or an answer on republishing, cannot be read, so the wording is withheld. "
            f"Set “Study.Access” to {_CHOICES}, and “Study.Terms.Republish” to yes, no or ask."
        )
        yield Fault("license-unclear", "/Study/Access", message)
    elif rights.access == "unknown":
        message = "The terms of use are marked as unknown. Ask the rights holder, and record the answer in “Access”."
        yield Fault("license-unclear", "/Study/Access", message, severity="note")
    elif rights.status == "unknown":
        message = (
            "The file has no “Access” and no well-known “LicenseID”, so readers cannot tell whether they may use "
            f"the instrument. Check the terms and set “Access” to {_CHOICES}."
        )
        if subject.match and "access" in completed(subject.instrument, subject.match).borrowed:
            message += " The catalog shows those of its record, which `fix --from-records` writes into the file."
        yield Fault("license-unclear", "/Study/License", message, gap="/Study/Access")
    elif not rights.access:
        has, field = ("a license ID", "LicenseID") if rights.license_id else ("terms", "Terms")
        message = f"The file has {has} but no “Access”. Set it to {_CHOICES}."
        yield Fault("access-missing", f"/Study/{field}", message, gap="/Study/Access")


def agreement(subject: Subject) -> Iterator[Fault]:
    rights = subject.instrument.rights
    open_but_restricted = rights.terms and rights.access in ("licensed", "permission-required")
    if open_but_restricted or (rights.access == "public" and rights.license_id == PROPRIETARY):
        says = "lets anyone use it without asking" if rights.terms else "reserves all rights"
        message = (
            f"“Access” is {rights.access}, but the license {rights.license_id} {says}. Correct the one that is wrong."
        )
        yield Fault(
            "access-conflict", "/Study/Access", message, {"access": rights.access, "license": rights.license_id}
        )


def answers(subject: Subject) -> Iterator[Fault]:
    rights = subject.instrument.rights
    implied = dataclasses.replace(rights, permissions=Permissions()).answers
    for question, answer in rights.answers.items():
        if (implied.get(question, answer) == "yes") != (answer == "yes"):
            field = question.title()
            message = (
                f"“{field}” is {answer}, but “Access” or the license says {implied[question]}. "
                "Correct the one that is wrong."
            )
            yield Fault("access-conflict", f"/Study/Terms/{field}", message, {"kind": "terms"})


def ban_in_words(subject: Subject) -> Iterator[Fault]:
    instrument, rights = subject.instrument, subject.instrument.rights
    if not instrument.has_wording or rights.restricts_wording or rights.permissions.republish == "yes":
        return
    if subject.match and subject.match.restricts(rights):
        return
    for field, text in (("License", rights.license), ("PermissionsNote", rights.note)):
        sentences = (sentence for value in text.values for sentence in re.split(r"[.;!]\s", value))
        if any(_PASSING_ON.search(each) and _RESTRICTING.search(_HARMLESS.sub("", each)) for each in sentences):
            message = (
                f"“{field}” seems to forbid republishing, yet nothing in the file withholds the wording. "
                'Add "Terms": {"Republish": "no"} to withhold it, or "yes" if it may be shown.'
            )
            yield Fault("republish-unclear", f"/Study/{field}", message)
            return


def wording_in_names(subject: Subject) -> Iterator[Fault]:
    instrument = subject.instrument
    if instrument.has_wording and who_withholds(instrument.rights, subject.match):
        for name, entry_id in quoting_ids(instrument, Quotes(instrument)):
            message = (
                "An ID or alias repeats wording that is withheld, so the site and its downloads have a neutral ID in "
                "its place. Give the item an ID such as Q01, so that they fit your data."
            )
            yield Fault("wording-in-name", pointer_to(entry_id, *["Aliases"] * (name != entry_id)), message)


RULES = (clarity, agreement, answers, ban_in_words, wording_in_names)
