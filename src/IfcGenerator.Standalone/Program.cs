using IfcGenerator.Standalone;

// IfcCodegen.OutOfProcess.targets tells this code from those of a dotnet that could not start the program.
const int FailureCode = 70;

if (args is not [string requestPath, string folder])
{
    Console.Error.WriteLine("Usage: IfcGenerator.Standalone REQUEST FOLDER");
    return FailureCode;
}

try
{
    StandaloneGeneration.Run(requestPath, folder);
    return 0;
}
catch (Exception exception)
{
    bool isOfSurroundings = exception is IOException or UnauthorizedAccessException;
    Console.Error.WriteLine(isOfSurroundings ? exception.Message : exception.ToString());
    return FailureCode;
}
