"""Jinja, spared the work that it would repeat for each of many pages. What it renders stays the same."""

from __future__ import annotations

import functools
from collections.abc import Callable, MutableMapping
from typing import Any

import jinja2
from jinja2.runtime import Context, Macro
from markupsafe import Markup, escape


class _Compiled(jinja2.BytecodeCache):
    """Lets the environments of all languages share their compiled templates."""

    def __init__(self) -> None:
        self.code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        if bucket.key in self.code:
            bucket.bytecode_from_string(self.code[bucket.key])

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        self.code[bucket.key] = bucket.bytecode_to_string()


COMPILED = _Compiled()


class _Context(Context):
    def call(self, target: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
        """Jinja asks at each call whether the target wants the context. That takes longer than most calls, and only
        macros do.
        """
        kwargs.pop("_block_vars", None)
        kwargs.pop("_loop_vars", None)
        return target(self.eval_ctx, *args, **kwargs) if type(target) is Macro else target(*args, **kwargs)


_escaped_text = functools.lru_cache(maxsize=4096)(escape)


def _escaped(value: object) -> str:
    """`escape` makes a new object of each value, though most are HTML already or texts that it has seen."""
    if type(value) is Markup:
        return value
    if type(value) is str:
        return _escaped_text(value)
    return "" if type(value) is jinja2.Undefined else escape(value)


class _Template(jinja2.Template):
    @classmethod
    def from_code(cls, *args: Any, **kwargs: Any) -> jinja2.Template:
        template = super().from_code(*args, **kwargs)
        template.root_render_func.__globals__["escape"] = _escaped
        return template


class Environment(jinja2.Environment):
    context_class = _Context
    template_class = _Template

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """A copy. Jinja's own chain of maps is slow to walk, and each import and include walks it."""
        return {**self.globals, **(d or {})}
