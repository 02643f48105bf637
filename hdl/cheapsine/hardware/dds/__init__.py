"""The hardware around the sine that gives it the behaviour of AMD's DDS Compiler."""
