"""One project gives the same files, diagnostics and program, wherever its generator runs."""
import shutil
from collections.abc import Callable
from pathlib import Path

from compilers import Compilers
from projects import HERE, Build, Project, expect, output_of, sources_in

HOUSE = HERE.parent.parent / "samples/QuickStart/house.ifc"
OUTSIDE = {"IfcGenerateOutOfProcess": "true"}
INSIDE = {"IfcGenerateOutOfProcess": "false"}


class GenerationChecks:
    """The checks share one project, and run in the order of `all`."""

    def __init__(self, folder: Path, version: str, compilers: Compilers) -> None:
        self.compilers = compilers
        self.app = Project("App", folder / "Jürgen's $HOME & (app)", IfcCodegenVersion=version)
        self.generated = self.app.generated_folder()
        self.assembly = self.generated.parent / "App.dll"

        emitted = folder / "emitted"
        self.reference = self.app.build(EmitCompilerGeneratedFiles="true", CompilerGeneratedFilesOutputPath=str(emitted))
        expect(self.reference.codes == ["EXP102", "IFCP103"], "a warning from each generator", self.reference.output)
        expect(not self.generated.exists(), "the SDK's own compiler generates in process")
        self.sources: dict[Path, bytes] = {}
        for generator in emitted.glob("IfcGenerator.Roslyn/*"):
            self.sources |= sources_in(generator)
        expect(Path("Acme.Parts/Bolt.g.cs") in self.sources, "the compiler emits what it generated", list(self.sources))
        self.expect_same(self.reference)

    def all(self) -> list[Callable[[], None]]:
        return [
            self.out_of_process_gives_the_same_on_dotnet_8,
            self.a_build_without_changes_does_nothing,
            self.a_lost_file_comes_back,
            self.an_edit_removes_stale_files_and_warnings_can_be_silenced,
            self.an_error_is_the_same_in_both,
            self.clean_removes_the_files_and_an_editor_gets_them,
            self.a_missing_dotnet_is_one_clear_error,
            self.a_compiler_on_dotnet_framework_is_served_by_itself,
            self.roslyn_4_8_loads_the_generators,
            self.a_program_for_net48_is_compiled_and_run_by_mono,
            self.every_standard_set_compiles_for_net48_with_roslyn_4_8,
        ]

    def expect_same(self, build: Build, host: str = "dotnet", program: str = "net8.0/App.dll") -> None:
        expect(build.diagnostics == self.reference.diagnostics, f"the diagnostics {self.reference.diagnostics}", build.output)
        printed = output_of(host, self.app.folder / "bin/Debug" / program, HOUSE)
        expect(printed.split() == ["bolt.positive", "EI60"], "the program runs its generated code", printed)

    def compile_again(self, fails: bool = False, **properties: str) -> Build:
        self.assembly.unlink(missing_ok=True)
        return self.app.build(fails=fails, **properties)

    def times_of_work(self) -> list[int]:
        return [file.stat().st_mtime_ns for file in (self.generated / "generated-files.txt", self.assembly)]

    def out_of_process_gives_the_same_on_dotnet_8(self) -> None:
        self.expect_same(self.app.build(**OUTSIDE, IfcDotnetPath=str(self.compilers.dotnet8)))
        expect(sources_in(self.generated) == self.sources, "the same files as in process")

    def a_build_without_changes_does_nothing(self) -> None:
        before = self.times_of_work()
        self.app.editor_arguments(**OUTSIDE)
        self.app.build(**OUTSIDE)
        expect(self.times_of_work() == before, "neither the generator nor the compiler runs")

    def a_lost_file_comes_back(self) -> None:
        (self.generated / "Acme.Parts/Bolt.g.cs").unlink()
        self.app.build(**OUTSIDE)
        expect(sources_in(self.generated) == self.sources, "all files are there")

    def an_edit_removes_stale_files_and_warnings_can_be_silenced(self) -> None:
        self.app.edit("Parts.exp", "washer", "nut")
        build = self.app.build(**OUTSIDE, NoWarn="EXP102")
        names = {file.name for file in sources_in(self.generated)}
        expect("Nut.g.cs" in names and "Washer.g.cs" not in names, "the files follow the schema", names)
        expect(build.codes == ["IFCP103"], "NoWarn silences its warning alone", build.output)
        self.app.edit("Parts.exp", "nut", "washer")

    def an_error_is_the_same_in_both(self) -> None:
        self.app.edit("Parts.exp", ": size;", ": sice;")
        inside = self.app.build(fails=True, **INSIDE)
        expect("EXP004" in inside.codes, "an unknown type is an error", inside.output)
        for attempt in ("first", "second"):
            outside = self.app.build(fails=True, **OUTSIDE)
            expect(outside.diagnostics == inside.diagnostics, f"the {attempt} build says {inside.diagnostics}", outside.output)
        self.app.edit("Parts.exp", ": sice;", ": size;")

    def clean_removes_the_files_and_an_editor_gets_them(self) -> None:
        self.app.build("-t:Clean", **OUTSIDE)
        expect(not self.generated.exists(), "Clean removes the generated files")

        arguments = "\n".join(self.app.editor_arguments(**OUTSIDE))
        expect(sources_in(self.generated) == self.sources, "a design-time build generates")
        expect(all(str(self.generated / name) in arguments for name in self.sources), "the editor gets each file", arguments)
        expect("IfcGenerator.Roslyn.dll" not in arguments, "the editor is not asked to load the generators", arguments)

    def a_missing_dotnet_is_one_clear_error(self) -> None:
        shutil.rmtree(self.generated)
        build = self.app.build(fails=True, **OUTSIDE, IfcDotnetPath=str(self.app.folder / "no-dotnet"))
        expect(build.codes == ["IFCB012"], "one error that asks for .NET", build.output)

    def a_compiler_on_dotnet_framework_is_served_by_itself(self) -> None:
        inside = self.compile_again(fails=True, **self.compilers.on_mono(), **INSIDE)
        expect("System.Runtime, Version=8.0" in inside.output, "this compiler cannot load the generators", inside.output)
        self.expect_same(self.compile_again(**self.compilers.on_mono()))

    def roslyn_4_8_loads_the_generators(self) -> None:
        for place in (INSIDE, OUTSIDE):
            self.expect_same(self.compile_again(**self.compilers.oldest(), **place))
            identity = self.assembly.with_name("compiler.txt")
            expect(identity.read_text(encoding="utf-8") == "Roslyn 4.8.0.0 on .NET 8", "the oldest compiler ran")
            identity.unlink()

    def a_program_for_net48_is_compiled_and_run_by_mono(self) -> None:
        """From here on the project is restored for another framework."""
        build = self.app.build("-restore", TargetFramework="net48", LangVersion="12", **self.compilers.on_mono())
        self.expect_same(build, host="mono", program="net48/App.exe")

    def every_standard_set_compiles_for_net48_with_roslyn_4_8(self) -> None:
        every_set = "%2A_%2A"
        build = self.app.build(TargetFramework="net48", LangVersion="12", FurtherSets=every_set, **self.compilers.oldest())
        expect(Path("IfcCodegen.Ifc4/Pset_DoorCommon.g.cs") in sources_in(self.app.generated_folder("net48")), "all sets")
        self.expect_same(build, host="mono", program="net48/App.exe")
