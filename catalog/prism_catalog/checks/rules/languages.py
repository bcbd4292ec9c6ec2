"""Is the wording really there in each language, and where does it come from?"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

from prism_catalog.checks.fault import Fault, Subject, listing
from prism_catalog.model.finding import pointer_to
from prism_catalog.model.instrument import Instrument
from prism_catalog.model.spellings import is_language, tag_for_name
from prism_catalog.model.text import Text, base_language
from prism_catalog.read.sidecar import BLOCKS, is_item
from prism_catalog.read.tidy import holds_named_values
from prism_catalog.spec.schemas import working_schema

# Languages so close that whole sentences can be the same in a good translation.
_NEIGHBOURS = ({"da", "nb", "nn", "no", "sv"}, {"bs", "hr", "sr"}, {"id", "ms"}, {"cs", "sk"}, {"es", "gl", "pt"})


def covers(text: Text, language: str, default: str) -> bool:
    """Whether a text is there in a language; `de` will do for `de-AT`."""
    return not {language, base_language(language)}.isdisjoint([tag or default for tag, _ in text.entries])


def _wanted(instrument: Instrument) -> list[str]:
    tags = (*instrument.i18n.languages, *instrument.languages, *instrument.study.instructions.languages)
    return [tag for tag in dict.fromkeys(tags) if is_language(tag)]


def _lacks(language: str, pointer: str, message: str) -> Fault:
    return Fault("missing-translation", pointer, message, gap=pointer + pointer_to(language))


def missing(subject: Subject) -> Iterator[Fault]:
    instrument = subject.instrument
    wanted, instructions = _wanted(instrument), instrument.study.instructions
    default = instrument.default_language or (wanted[0] if wanted else "")
    worded = [item for item in instrument.items if item.description]
    labels = {
        item.id: {each.label for scale in (item.scale, *item.variant_scales) for each in scale.levels}
        for item in worded
    }
    # A label that is a plain string, such as "3" or "-", serves every language.
    translated = [label for label in set[Text]().union(*labels.values()) if label.languages]
    for language in wanted if worded else ():
        advice = f"Add “{language}” there, or take that language out of the file."
        lacking = [item.id for item in worded if not covers(item.description, language, default)]
        if lacking:
            which = (
                f"All {len(worded)} items" if len(lacking) == len(worded) > 1 else f"Some items ({listing(lacking)})"
            )
            message = f"{which} have no wording in “{language}”, though the file has that language. {advice}"
            yield _lacks(language, pointer_to(lacking[0], "Description"), message)
        if len(lacking) == len(worded):
            continue
        gaps = {label for label in translated if not covers(label, language, default)}
        if unlabelled := [name for name, texts in labels.items() if texts & gaps]:
            message = f"Response labels of {listing(unlabelled)} are missing in “{language}”. {advice}"
            yield _lacks(language, pointer_to(unlabelled[0], "Levels"), message)
        if instructions and not covers(instructions, language, default):
            message = f"The instructions are missing in “{language}”. {advice}"
            yield _lacks(language, "/Study/Instructions", message)
        for pointer, number, section in subject.sections:
            if not all(covers(text, language, default) for text in section.texts):
                yield Fault("missing-translation", pointer, f"Section {number} lacks a text in “{language}”. {advice}")


def untranslated(subject: Subject) -> Iterator[Fault]:
    instrument = subject.instrument
    texts = [(pointer_to(item.id, "Description"), item.id, item.description) for item in instrument.items]
    texts.append(("/Study/Instructions", "the instructions", instrument.study.instructions))
    for pointer, number, section in subject.sections:
        fields = {"Title": section.title, "Instructions": section.instructions, "Stem": section.stem}
        texts += [(f"{pointer}/{field}", f"section {number}", text) for field, text in fields.items()]
    same: dict[tuple[str, str], list[tuple[str, str]]] = {}
    for pointer, name, text in texts:
        by_wording: dict[str, list[str]] = {}
        for tag, value in text.entries:
            if sum(word[:1].isalpha() for word in value.split()) >= 3:
                by_wording.setdefault(value, []).append(tag)
        for tags in by_wording.values():
            for first, second in itertools.combinations(tags[:40], 2):
                if base_language(first) != base_language(second):
                    same.setdefault((first, second), []).append((pointer + pointer_to(second), name))
    for (first, second), places in same.items():
        close = any({base_language(first), base_language(second)} <= group for group in _NEIGHBOURS)
        if not close or len(places) > max(1, 0.8 * len(instrument.items)):
            message = (
                f"“{first}” and “{second}” have the very same wording in {listing(name for _, name in places)}, "
                "so one is probably not translated. Translate it, or leave it empty."
            )
            yield Fault("untranslated", places[0][0], message)


def _bad_tags(value: Any, schema: dict[str, Any], *path: str | int) -> Iterator[tuple[str, str]]:
    if isinstance(value, str) and schema.get("format") == "language" and not is_language(value):
        yield value, pointer_to(*path)
    elif isinstance(value, list) and "items" in schema:
        for index, each in enumerate(value):
            yield from _bad_tags(each, schema["items"], *path, index)
    elif isinstance(value, dict):
        known = schema.get("properties", {})
        if schema.get("x-or-named-values") and holds_named_values(value):
            return
        if schema.get("x-language-map"):
            yield from [(key, pointer_to(*path, key)) for key in value if not is_language(key) and key not in known]
            return
        for key, each in value.items():
            part = known.get(key) or schema.get("additionalProperties")
            if isinstance(part, dict) and (isinstance(each, dict | list) or "format" in part):
                yield from _bad_tags(each, part, *path, key)


def tags(subject: Subject) -> Iterator[Fault]:
    schema, first_use = working_schema("official"), dict[str, str]()
    for key, value in subject.data.items():
        if key in BLOCKS or is_item(key, value):
            for tag, pointer in _bad_tags(value, schema["properties"].get(key) or schema["$defs"]["item"], key):
                first_use.setdefault(tag, pointer)
    for tag, pointer in first_use.items():
        guess = tag_for_name(tag)
        advice = f"Did you mean “{guess}”?" if guess else "Use a tag such as en, de or pt-BR."
        yield Fault("language-tag", pointer, f"“{tag[:20]}” is no language tag. {advice}")


def provenance(subject: Subject) -> Iterator[Fault]:
    instrument = subject.instrument
    study = instrument.study
    stated = (
        study.translation.stated or instrument.i18n.method or any(r.type == "translation" for r in study.references)
    )
    if len({base_language(tag) for tag in instrument.languages}) > 1 and not stated:
        message = (
            "The items are in several languages, and the file does not say who translated them or how. "
            "Fill in “Study.Translation”, so that nobody takes a machine translation for a validated one."
        )
        yield Fault("translation-provenance", "/Study/Translation", message, gap="/Study/Translation/Reference")


RULES = (missing, untranslated, tags, provenance)
