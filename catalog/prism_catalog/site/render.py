"""The Jinja environment. Everything is escaped, and a file's text is only ever a value, never a template."""

from __future__ import annotations

import functools
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import jinja2
from markupsafe import Markup, escape

from prism_catalog.formats.json_text import compact_json
from prism_catalog.model.finding import CatalogError
from prism_catalog.model.links import doi_url, safe_url
from prism_catalog.model.markup import ALLOWED_TAG, plain_text
from prism_catalog.site.environment import COMPILED, Environment
from prism_catalog.site.languages import Translator, direction, language_name
from prism_catalog.site.settings import Settings

TEMPLATES = Path(__file__).parent / "templates"


class Page(NamedTuple):
    """A page before a theme frames it. `path` is its folder below the catalog, such as `en/quality/`."""

    path: str
    language: str
    title: str
    description: str
    head: str
    body: str


@functools.lru_cache(maxsize=4096)
def rich(wording: str) -> Markup:
    """Wording as HTML: the few allowed tags work and are closed; all else is shown as typed."""
    parts, open_tags, position = [], list[str](), 0
    for match in ALLOWED_TAG.finditer(wording):
        parts.append(str(escape(wording[position : match.start()])))
        position, name = match.end(), match[2].lower()
        if name == "br":
            parts.append("<br>")
        elif not match[1]:
            open_tags.append(name)
            parts.append(f"<{name}>")
        while match[1] and name in open_tags:
            parts.append(f"</{(closed := open_tags.pop())}>")
            if closed == name:
                break
    parts += [str(escape(wording[position:])), *(f"</{name}>" for name in reversed(open_tags))]
    return Markup("".join(parts).replace("\n", "<br>"))


def script_json(data: Any) -> Markup:
    """JSON that cannot end the element it stands in, nor be read as markup."""
    text = compact_json(data).decode()
    return Markup(text.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026"))


class Renderer:
    """The templates and interface texts of one language."""

    def __init__(self, settings: Settings, language: str) -> None:
        self.settings, self.language = settings, language
        self.translator = Translator(language, settings.translations)
        ours = jinja2.FileSystemLoader(TEMPLATES)
        self.environment = Environment(
            # An overriding template can extend ours as `default/<name>`.
            loader=jinja2.ChoiceLoader(
                [jinja2.FileSystemLoader(settings.templates), ours, jinja2.PrefixLoader({"default": ours})]
            ),
            autoescape=True,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            cache_size=-1,
            bytecode_cache=COMPILED,
        )
        self.environment.filters |= {
            "rich": rich,
            "plain": plain_text,
            "url": safe_url,
            "doi_url": doi_url,
            "quoted": functools.partial(quote, safe=""),
            "script_json": script_json,
            "direction": direction,
            "number": self.translator.number,
            "language_name": lambda tag, reader=language: language_name(tag, reader),
        }
        self.environment.globals |= {
            "language": language,
            "languages": settings.languages,
            "site_url": settings.url,
            "t": functools.lru_cache(maxsize=4096)(self._interface_text),
            "plain_t": self.translator.text,
            "known_text": self.translator.entries.__contains__,
            "script_texts": self.translator.for_scripts(),
        }

    def _interface_text(self, key: str, **values: object) -> Markup:
        choice = self.translator.choose(key, **values)
        if not choice.fell_back:
            return escape(choice.text)
        macros: Any = self.environment.get_template("text.html").module
        return Markup(macros.in_language(choice.text, choice.language))

    def render(self, template: str, **context: object) -> str:
        try:
            return self.environment.get_template(template).render(context).strip()
        except jinja2.TemplateError as error:
            place = f"{error.filename}:{error.lineno}" if isinstance(error, jinja2.TemplateSyntaxError) else template
            raise CatalogError(f"{place}: the template fails: {error.message}. Correct your version of it.") from error

    def page(self, template: str, path: str, title: str, description: str = "", **context: object) -> Page:
        """`path` is below the language's folder; an absolute one, below the catalog's."""
        full = path[1:] if path.startswith("/") else f"{self.language}/{path}"
        shared = {"root": "../" * full.count("/"), "path": None if path.startswith("/") else quote(path), **context}
        head, body = self.render("head.html", **shared), self.render(template, **shared)
        return Page(full, self.language, title, description, head, body)
