"""The packages say what they cannot do, once, and serve every framework."""
import shutil
from collections.abc import Callable
from pathlib import Path

from compilers import Compilers
from projects import HERE, Project, expect, output_of, sources_in

ROOT = HERE.parent.parent
FRAMEWORKS = ["net48", "netstandard2.0", "net8.0"]

# The start of an export file of Visual C++: a COFF header for x64.
EXPORT_FILE = bytes([0x64, 0x86, 0x02, 0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0x00, 0x00, 0x00, 0x00])


class PackageChecks:
    def __init__(self, folder: Path, version: str, compilers: Compilers, tool: Path) -> None:
        self.folder = folder
        self.version = version
        self.compilers = compilers
        self.tool = tool

    def all(self) -> list[Callable[[], None]]:
        return [
            self.ready_made_packages_bring_no_generator_and_say_so,
            self.an_item_beside_its_ready_made_package_gives_one_warning,
            self.schemas_are_found_and_built_for_three_frameworks_at_once,
        ]

    def library(self, name: str, **properties: str) -> Project:
        return Project("Library", self.folder / name, IfcCodegenVersion=self.version, **properties)

    def ready_made_packages_bring_no_generator_and_say_so(self) -> None:
        library = self.library("ready-made", Frameworks="net8.0", Packages="IfcCodegen.Geometry IfcCodegen.Ifc4", Release="IFC2X3")
        assets = (library.folder / "obj/project.assets.json").read_text(encoding="utf-8")
        expect('"IfcCodegen.Runtime/' in assets and '"IfcCodegen/' not in assets, "the runtime comes without the generator")
        build = library.build()
        expect(build.codes == ["IFCB009"], "one warning that the item generates nothing", build.output)

    def an_item_beside_its_ready_made_package_gives_one_warning(self) -> None:
        """Also the largest schema that Roslyn 4.8 compiles here, and the comparison of the tool with a build."""
        library = self.library("doubled", Frameworks="net8.0", Packages="IfcCodegen IfcCodegen.Core", Release="Core")
        build = library.build(**self.compilers.oldest())
        expect(build.codes == ["IFCB010"], "one warning that the types are there twice", build.output[-6000:])

        output_of(self.tool, "generate", "Core", "-o", self.folder / "by-tool")
        by_tool = sources_in(self.folder / "by-tool")
        expect(len(by_tool) > 0 and by_tool == sources_in(library.generated_folder()), "ifc generate writes the build's files")

    def schemas_are_found_and_built_for_three_frameworks_at_once(self) -> None:
        library = self.library("frameworks", Frameworks=" ".join(FRAMEWORKS), Packages="IfcCodegen")
        shutil.copy(ROOT / "tests/Shared/Workshop.exp", library.folder / "WORKSHOP.EXP")
        shutil.copytree(ROOT / "tests/IfcGenerator.Tests/Schemas", library.folder / "Schemas")
        shutil.copy(ROOT / ".ci/consumer/Parts.exp", library.folder / "Latin1.exp")
        (library.folder / "native.exp").write_bytes(EXPORT_FILE)

        build = library.build(fails=True, TargetFramework="net48")
        expect(build.codes == ["IFCB011"], "one error that asks for C# 9", build.output)

        build = library.build("-m", LangVersion="12", **self.compilers.oldest())
        expect(not any(code.startswith("CS") for code in build.codes), "the compiler has no complaint", build.output)
        expected = {f"Library.{name}" for name in ("Workshop", "Parts", "Probe", "Constructs", "Library")}
        for framework in FRAMEWORKS:
            spaces = {name.parts[0] for name in sources_in(library.generated_folder(framework))}
            expect(spaces == expected, f"{expected} for {framework}", spaces)
