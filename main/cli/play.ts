export const play = async (..._: unknown[]): Promise<boolean> => false;
export const printPorts = async (): Promise<boolean> => false;
