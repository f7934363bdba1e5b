export interface PasswordLogin {
  user: string;
  password: string;
}

export interface MatrixSettings {
  homeserverUrl: string;
  login: { accessToken: string } | PasswordLogin;
  /** The secret that the saved access token and encryption keys are encrypted with. */
  storeKey: string;
  /** How long an encrypted message waits for its key before its sender is told that it cannot be read. */
  keyWaitMs?: number;
}
