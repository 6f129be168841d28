using System;
using System.Globalization;
using System.IO;
using System.Linq;
using IfcCodegen;
using IfcCodegen.Checks;

namespace Framework
{
    /// <summary>Usage: FOLDER IDS MODEL... All results go into FOLDER, as files that must not depend on the runtime.</summary>
    internal static class Program
    {
        private static void Main(string[] arguments)
        {
            // An add-in runs in its user's culture. This one has a decimal comma, and its own capital of i.
            CultureInfo.DefaultThreadCurrentCulture = new CultureInfo("tr-TR");

            IdsDocument ids = IdsDocument.Load(arguments[1]);
            foreach (string file in arguments.Skip(2))
            {
                using var results = new Results(Path.Combine(arguments[0], Path.GetFileNameWithoutExtension(file)));
                using StepModel model = Releases.Open(file);
                results.Line($"{model.Schema.Name}, {model.Count} instances");
                Checking.Run(model, ids, results);
                Meshing.Run(model, results);
                Converting.Run(model, results);
                Editing.Run(model, results);
                Console.WriteLine($"{Path.GetFileName(file)}: {model.Count} instances");
            }

            using var authored = new Results(Path.Combine(arguments[0], "authored"));
            Editing.Author(authored);
        }
    }
}
