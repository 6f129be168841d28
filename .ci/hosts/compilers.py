"""The compilers and the runtime that the SDK at hand lacks."""
import json
import shlex
import shutil
from pathlib import Path

from projects import HERE, output_of


class Compilers:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        project = HERE / "Compilers"
        output_of("dotnet", "build", project, "-c", "Release", "-o", folder / "oldest")
        names = "NuGetPackageRoot,NetCoreRoot,NETCoreSdkPortableRuntimeIdentifier,ToolsetVersion,OldestRuntimeVersion"
        self.properties: dict[str, str] = json.loads(output_of("dotnet", "msbuild", project, f"-getProperty:{names}"))["Properties"]
        self.packages = Path(self.properties["NuGetPackageRoot"])
        self.dotnet8 = self.install_dotnet8()

    def install_dotnet8(self) -> Path:
        """A dotnet program that has the runtime of .NET 8 and no other."""
        root = self.folder / "dotnet 8"
        installed = Path(self.properties["NetCoreRoot"])
        shutil.copytree(installed / "host", root / "host")
        shutil.copy(installed / "dotnet", root)

        platform = self.properties["NETCoreSdkPortableRuntimeIdentifier"]
        version = self.properties["OldestRuntimeVersion"]
        runtime = self.packages / f"microsoft.netcore.app.runtime.{platform}" / version / "runtimes" / platform
        for part in ("lib/net8.0", "native"):
            shutil.copytree(runtime / part, root / "shared/Microsoft.NETCore.App" / version, dirs_exist_ok=True)
        return root / "dotnet"

    def on_mono(self) -> dict[str, str]:
        """The properties that make a build use the csc.exe for .NET Framework."""
        toolset = self.packages / "microsoft.net.compilers.toolset" / self.properties["ToolsetVersion"]
        return self.launcher("framework-csc", "mono", str(toolset / "tasks/net472/csc.exe"))

    def oldest(self) -> dict[str, str]:
        """The properties that make a build use Roslyn 4.8 on .NET 8. That program writes the assembly alone."""
        launcher = self.launcher("oldest-csc", str(self.dotnet8), str(self.folder / "oldest/OldestCompiler.dll"))
        return launcher | {"DebugType": "none", "ProduceReferenceAssembly": "false"}

    def launcher(self, name: str, *command: str) -> dict[str, str]:
        script = self.folder / name
        script.write_text(f'#!/bin/sh\nexec {shlex.join(command)} "$@"\n', encoding="utf-8")
        script.chmod(0o755)
        return {"CscToolPath": str(self.folder), "CscToolExe": name, "UseSharedCompilation": "false"}
