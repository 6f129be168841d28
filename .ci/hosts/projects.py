"""Users' projects outside the checkout, and what their builds say."""
import json
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
DIAGNOSTIC = re.compile(r"^\s*(?P<place>.*?) ?: (?P<severity>error|warning) (?P<code>[A-Z]+\d+): (?P<text>.*?)(?: \[.*\])?$")


def expect(holds: bool, what: str, evidence: object = "") -> None:
    if not holds:
        sys.exit(f"Expected: {what}\n{evidence}")


def output_of(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    expect(done.returncode == 0, f"{command} succeeds", done.stdout + done.stderr)
    return done.stdout


def sources_in(folder: Path) -> dict[Path, bytes]:
    return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*.g.cs")}


@dataclass(frozen=True, order=True)
class Diagnostic:
    code: str
    severity: str
    place: str
    text: str


@dataclass
class Build:
    output: str
    diagnostics: list[Diagnostic]

    @property
    def codes(self) -> list[str]:
        return [diagnostic.code for diagnostic in self.diagnostics]


class Project:
    """A copy of one of the projects beside this file, restored with the given properties."""

    def __init__(self, name: str, folder: Path, **properties: str) -> None:
        self.folder = folder
        self.properties = properties
        shutil.copytree(HERE / name, folder)
        self.build("-t:Restore", NuGetAudit="false")

    def build(self, *options: str, fails: bool = False, **properties: str) -> Build:
        settings = [f"-p:{name}={value}" for name, value in (self.properties | properties).items()]
        command = ["dotnet", "msbuild", "-tl:off", "-v:minimal", "-p:GenerateFullPaths=true", *settings, *options]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, check=False)
        output = done.stdout + done.stderr
        expect((done.returncode != 0) == fails, f"{command} {'fails' if fails else 'succeeds'}", output[-6000:])
        matches = filter(None, map(DIAGNOSTIC.match, output.splitlines()))
        return Build(output, sorted(Diagnostic(**match.groupdict()) for match in matches))

    def editor_arguments(self, **properties: str) -> list[str]:
        """The compiler's command line in a design-time build, from which an editor learns the project."""
        design_time = {"DesignTimeBuild": "true", "SkipCompilerExecution": "true", "ProvideCommandLineArgs": "true"}
        build = self.build("-t:Compile", "-getItem:CscCommandLineArgs", **design_time, **properties)
        return [item["Identity"] for item in json.loads(build.output)["Items"]["CscCommandLineArgs"]]

    def generated_folder(self, framework: str = "net8.0") -> Path:
        return self.folder / "obj/Debug" / framework / "IfcCodegen"

    def edit(self, name: str, old: str, new: str) -> None:
        file = self.folder / name
        text = file.read_text(encoding="utf-8")
        expect(old in text, f"{name} holds {old}")
        file.write_text(text.replace(old, new), encoding="utf-8")
